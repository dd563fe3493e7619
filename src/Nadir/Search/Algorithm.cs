using System.Diagnostics.CodeAnalysis;
using Nadir.Algorithms;

namespace Nadir;

/// <summary>
/// A search method: an immutable record of its settings, with an iterator that proposes points. Budgets, variable
/// kinds, constraints, failures, stopping and parallel evaluation are the search loop's work, not the algorithm's.
/// </summary>
[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)]
public abstract record Algorithm
{
    /// <summary>The built-in algorithms.</summary>
    public static IReadOnlyList<AlgorithmEntry> Catalog => AlgorithmCatalog.Entries;

    /// <summary>Its name in commands and reports. For an algorithm of your own, the name of its type.</summary>
    public virtual string Name => AlgorithmCatalog.EntryOf(this)?.Name ?? GetType().Name;

    /// <summary>Reads a name with optional settings, such as <c>de:population=50,crossover=0.9</c>.</summary>
    /// <exception cref="InputException">The name, a setting or a value is not known or not allowed.</exception>
    public static Algorithm Parse(string text) =>
        AlgorithmText.Parse(text ?? throw new ArgumentNullException(nameof(text)));

    /// <summary>
    /// The form of this algorithm that keeps that many workers busy: itself if it proposes whole batches, a copy with
    /// other settings if it is set to propose one point at a time, or null if it has no such form.
    /// </summary>
    public virtual Algorithm? ForWorkers(int workers) => this;

    /// <summary>The name with the settings that differ from the defaults, as <see cref="Parse"/> reads it.</summary>
    public sealed override string ToString() => AlgorithmText.Format(this);

    internal IEnumerable<Batch> Begin(SearchContext search) => Steps(search);

    /// <summary>
    /// Yields batches of points, and resumes with their costs filled in. Before that the loop clamps each point to the
    /// box, in place. The iterator may go on for ever; if it ends, the run has converged. State belongs in its locals,
    /// since one algorithm may serve many runs at once.
    /// </summary>
    protected abstract IEnumerable<Batch> Steps(SearchContext search);
}
