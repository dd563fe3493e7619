using Nadir.Lab.Reports.Run;
using Nadir.Models;

namespace Nadir.Lab.Reports;

/// <summary>
/// Draws one run. Set <see cref="SolveOptions.OnImprovement"/> to <see cref="Record"/>, solve, and call
/// <see cref="Save"/>. Its memory does not grow with the length of the run.
/// </summary>
public sealed class RunReport
{
    private readonly Trail trail;
    private readonly SearchHistory? history;

    /// <summary>Prepares the report of one run on a problem.</summary>
    public RunReport(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        trail = new Trail(problem);

        // A costly problem gets no landscape, and a program must stay the objective for its journal to find it.
        if (trail.Free is [var x, var y] && !problem.Objective.IsCostly) history = new(problem, x, y);
    }

    /// <summary>The heading of the page, such as the problem's name.</summary>
    public string Title { get; init; } = "A run of Nadir";

    /// <summary>
    /// The fit whose problem is solved, if it is one. The report then draws the data and the residuals.
    /// </summary>
    public Fit? Fit { get; init; }

    /// <summary>
    /// The problem to solve in place of the given one, for the landscape to show the points that were tried; null if
    /// there will be no landscape.
    /// </summary>
    internal Problem? Watched => history?.AsProblem();

    /// <summary>Takes note of a new best point.</summary>
    public void Record(SolveProgress progress, ReadOnlySpan<double> point) => trail.Add(progress, point);

    /// <summary>
    /// Writes one HTML file that needs no network. Its slices and landscape take extra evaluations, which it counts,
    /// unless the objective is costly. They end after a minute, or when cancelled; the page is still written.
    /// </summary>
    /// <exception cref="InputException">The file cannot be written, or is a study, which would be lost.</exception>
    public void Save(SolveResult result, string path, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(result);
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        limit.CancelAfter(TimeSpan.FromMinutes(1));
        new RunPage(Title, result, trail, history?.Of(result) ?? [], limit.Token).Build(Fit).Save(path);
    }
}
