using Nadir.Lab.Reports.Pages;
using static System.FormattableString;
using static Nadir.Lab.Reports.Pages.Numbers;

namespace Nadir.Lab.Reports.Run;

/// <summary>Lays out the report of one run.</summary>
internal sealed class RunPage(
    string title, SolveResult result, Trail trail, List<(double X, double Y)> tried, CancellationToken cancellation)
{
    private const int MostDrawn = 60;
    private const int MostListed = 1000;

    private readonly Page page = new(title, Invariant($"{result.Algorithm}, seed {result.Seed}"));
    private readonly Probe probe = new(result, cancellation);

    private Problem Problem => result.Problem;

    public Page Build(Models.Fit? fit)
    {
        AddOutcome();
        if (!result.HasValue) return page;
        if (fit is not null) new FitSection(fit, result).AddTo(page);

        var plots = new RunPlots(result, trail, probe);
        var drawn = trail.Free.Take(MostDrawn).ToList();
        page.Heading("Best point");
        page.Add(Variables());
        if (drawn.Count > 0) page.Add(plots.Positions(drawn));
        if (drawn.Count < trail.Free.Count) page.Paragraph($"Pictures show the first {MostDrawn} variables.");
        if (!Problem.Constraints.IsEmpty) page.Add(Constraints());

        if (trail.Steps.Count > 0)
        {
            page.Heading("Convergence");
            page.Add(trail.Steps.Count > 2 ? [plots.Convergence(), plots.Gap()] : [plots.Convergence()]);
        }

        if (drawn.Count > 0) AddSurroundings(plots, drawn);
        return page;
    }

    private void AddOutcome()
    {
        var extreme = Problem.Goal == Goal.Minimize ? "least" : "greatest";
        page.Lead(
            !result.HasValue ? "No evaluation gave a number."
            : result is { IsFeasible: true, StandardError: { } error }
                ? $"The best point found has a mean value of {Significant(result.Value, 6)}, with a standard error of "
                + $"{Significant(error, 2)}."
            : result.IsFeasible ? $"The {extreme} value found is {Significant(result.Value, 10)}."
            : $"No feasible point was found. The nearest breaks its constraints by {Significant(result.Violation, 4)} "
            + $"in all, and has the value {Significant(result.Value, 10)}.");
        page.Paragraph(
            $"The run took {Count(result.Evaluations, "evaluation")} and "
            + $"{Significant(result.Elapsed.TotalSeconds, 3)} s, and ended because "
            + result.Stop switch
            {
                StopReason.Evaluations => "its budget was used.",
                StopReason.Time => "its time was up.",
                StopReason.Target => "it reached the target.",
                StopReason.Stalled => "it had stopped improving.",
                StopReason.Converged => "the algorithm had nothing more to try.",
                StopReason.Failed => "the objective failed.",
                _ => "it was interrupted.",
            }
            + (result.StandardError is null && trail.Steps is [.., var last]
                ? Invariant($" The best point came at evaluation {last.Progress.Evaluations:N0}.")
                : ""));
        if (result.Failures > 0) page.Warning($"{Count(result.Failures, "evaluation")} gave no number.");
        if (Problem.IsNoisy) page.Warning("The problem is noisy, so the same point may give another value.");
    }

    private void AddSurroundings(RunPlots plots, List<int> drawn)
    {
        page.Heading("Around the best point");
        if (Problem.Objective.IsCostly)
        {
            page.Paragraph("Evaluations of this problem are costly, so none was spent on slices or a landscape.");
            return;
        }

        var (slices, maps) = (new List<Figure>(), new List<Figure>());
        try
        {
            foreach (var j in drawn) slices.Add(plots.Slice(j));
            if (drawn is [var first, var second]) maps.Add(plots.Map(first, second, tried));
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            page.Warning("Some pictures are missing: their extra evaluations were interrupted, or took over a minute.");
        }

        if (slices.Count == 0) return;
        page.Paragraph(
            "Each slice varies one variable over its range, and holds the others at the best point (the diamond). "
            + (Problem.Constraints.IsEmpty ? "" : "Grey parts are infeasible. ")
            + $"These pictures took {Count(probe.Evaluations, "extra evaluation")}, which the search did not see.");
        page.Add(slices);
        page.Add(maps);
    }

    private Table Variables() => new(
        "Variables",
        ["Name", "Value", "Lower bound", "Upper bound", ""],
        [.. Problem.Variables.Zip(result.Point, Row).Take(MostListed)])
    {
        Note = Problem.Variables.Length > MostListed ? $"The first {MostListed} of {Problem.Variables.Length}." : "",
    };

    private static Cell[] Row(Variable variable, double value)
    {
        if (!variable.Labels.IsEmpty)
            return [variable.Name, Cell.Number(variable.Labels[(int)value]), Cell.Missing, Cell.Missing, ""];
        var remark = variable.IsFixed ? "fixed"
            : variable.Kind == VariableKind.Choice ? ""
            : IsAt(variable.Lower) ? "on its lower bound"
            : IsAt(variable.Upper) ? "on its upper bound"
            : "";
        return [variable.Name, Number(value), Number(variable.Lower), Number(variable.Upper), remark];

        bool IsAt(double bound) => Math.Abs(value - bound) <= 1e-9 * (
            variable.Kind is VariableKind.Log or VariableKind.LogInteger
                ? Math.Abs(bound)
                : variable.Upper - variable.Lower);
    }

    private Table Constraints() => new(
        "Constraints",
        ["Constraint", "Value", ""],
        [.. Problem.Constraints.Zip(result.Constraints, (constraint, value) =>
            new Cell[] { constraint.Name, Number(value), constraint.Violation(value) == 0 ? "met" : "broken" })
                .Take(MostListed)])
    {
        Note = "An inequality is met where its value is at most zero, and an equality where it is zero within its "
            + "tolerance.",
    };

    private static Cell Number(double value) => Cell.Number(Significant(value, 10));
}
