using System.Globalization;

namespace Nadir.Lab.Exports;

/// <summary>What the IOHprofiler and COCO formats have in common.</summary>
internal static class RunLog
{
    // What COCO logs for infinity. Readers need a row for evaluation 1, and drop one whose value is not finite.
    private const double NoValue = 3e21;

    /// <summary>The evaluations of a run; one that failed before its first still needs a row.</summary>
    public static long LengthOf(RunRecord run) => Math.Max(run.Evaluations, 1);

    /// <summary>
    /// A run's feasible improvements, from evaluation 1. Readers would take an infeasible value for the best.
    /// </summary>
    public static List<(long Evaluations, double Value)> StepsOf(RunRecord run)
    {
        var steps = run.Trace.Where(step => step.IsFeasible).Select(step => (step.Evaluations, step.Value)).ToList();
        if (steps is not [(1, _), ..]) steps.Insert(0, (1, run.Problem.Goal == Goal.Minimize ? NoValue : -NoValue));
        return steps;
    }

    /// <summary>The suite and number of a built-in problem that is named like <c>bbob/f15</c>.</summary>
    public static (string Suite, int Number)? NumberOf(ProblemFacts problem) =>
        problem.Origin is ProblemOrigin.Official or ProblemOrigin.Generated
        && problem.Name.Split('/') is [var suite, var function]
        && int.TryParse(
            function.TrimStart("cft".ToCharArray()), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? (suite, number)
            : null;

    /// <summary>The algorithm's runs on a function's problems, for each dimension that has any.</summary>
    public static List<(int Dimension, IEnumerable<RunRecord> Runs)> ByDimension(
        StudyResults results, IEnumerable<ProblemFacts> function, AlgorithmFacts algorithm) =>
    [
        .. function
            .GroupBy(problem => problem.Dimension)
            .OrderBy(size => size.Key)
            .Select(size => (
                size.Key,
                Runs: size.SelectMany(problem => results.Runs(problem, algorithm, details: true))))
            .Where(size => size.Runs.Any()),
    ];
}
