namespace Nadir;

/// <summary>
/// Computes a point's value, and perhaps constraints and residuals with it. The static methods make one from a
/// function; derive from it to see the whole <see cref="Evaluation"/>. With several workers it is called from several
/// threads at once. A value that is NaN or infinite marks a failed evaluation, and the search goes on.
/// </summary>
public abstract class Objective
{
    /// <summary>The constraints whose values <see cref="Evaluate"/> writes.</summary>
    public virtual IReadOnlyList<Constraint> Constraints => [];

    /// <summary>For a fit, the number of residuals whose squares sum to the value; otherwise 0.</summary>
    public virtual int ResidualCount => 0;

    /// <summary>Whether evaluations are slow or paid for. The default budget is then 100·D, not 10000·D.</summary>
    public virtual bool IsCostly => false;

    /// <summary>Returns the value at the evaluation's point, and fills in its constraints and residuals.</summary>
    public abstract double Evaluate(in Evaluation evaluation);

    /// <summary>An objective that is a plain function.</summary>
    public static Objective From(Func<ReadOnlySpan<double>, double> function) =>
        new FunctionObjective(function ?? throw new ArgumentNullException(nameof(function)));

    /// <summary>A function that returns the value and writes each constraint's value to its second argument.</summary>
    public static Objective From(
        Func<ReadOnlySpan<double>, Span<double>, double> function, params IEnumerable<Constraint> constraints) =>
        new ConstrainedObjective(function ?? throw new ArgumentNullException(nameof(function)), [.. constraints]);

    /// <summary>
    /// A function that is awaited. Up to <see cref="SolveOptions.Workers"/> calls are in flight at once.
    /// </summary>
    public static Objective FromAsync(Func<ReadOnlyMemory<double>, CancellationToken, Task<double>> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return new AsyncObjective((point, _, token) => function(point, token), []);
    }

    /// <summary>A function that is awaited, and writes each constraint's value to its second argument.</summary>
    public static Objective FromAsync(
        Func<ReadOnlyMemory<double>, Memory<double>, CancellationToken, Task<double>> function,
        params IEnumerable<Constraint> constraints) =>
        new AsyncObjective(function ?? throw new ArgumentNullException(nameof(function)), [.. constraints]);

    /// <summary>
    /// A function that takes a whole batch, one point after another in its first argument, and writes a value per
    /// point to its second. It is called from one thread, whatever the worker count.
    /// </summary>
    public static Objective FromBatch(Action<ReadOnlySpan<double>, Span<double>> function) =>
        new BatchObjective(function ?? throw new ArgumentNullException(nameof(function)));

    /// <summary>
    /// A least-squares fit: the function writes <paramref name="count"/> residuals to its second argument.
    /// </summary>
    /// <exception cref="InputException"><paramref name="count"/> is below 1.</exception>
    public static Objective FromResiduals(Action<ReadOnlySpan<double>, Span<double>> function, int count) =>
        new ResidualObjective(
            function ?? throw new ArgumentNullException(nameof(function)), Require.AtLeast(count, 1, "count"));
}
