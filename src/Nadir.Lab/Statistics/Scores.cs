namespace Nadir.Lab.Statistics;

/// <summary>Figures that sum up an algorithm's runs.</summary>
public static class Scores
{
    /// <summary>COCO's 51 target errors: five to a decade, from 100 down to 1e-8.</summary>
    internal static readonly double[] Targets = [.. Enumerable.Range(0, 51).Select(i => Math.Pow(10, (10 - i) / 5.0))];

    /// <summary>G = exp(mean of ln(1 + error)) − 1, over each problem's mean error. Lower is better.</summary>
    /// <exception cref="InputException">There is no error.</exception>
    public static double G(IEnumerable<double> meanErrors) =>
        MathNet.Numerics.SpecialFunctions.Expm1(Sample.From(meanErrors).Average(Log1p));

    /// <summary>The share of COCO's 51 targets, from 100 down to 1e-8, that runs with these errors reached.</summary>
    /// <exception cref="InputException">There is no error.</exception>
    public static double TargetsReached(IEnumerable<double> errors) =>
        Sample.From(errors).Average(CountTargets) / Targets.Length;

    /// <summary>
    /// COCO's expected running time: the evaluations of all runs, divided by the number that reached the target;
    /// infinite if none did. A run that reached it counts its evaluations up to that moment, any other all it used.
    /// </summary>
    public static double ExpectedRunningTime(IEnumerable<(long Evaluations, bool Reached)> runs)
    {
        var all = runs.ToList();
        var successes = all.Count(run => run.Reached);
        return successes == 0 ? double.PositiveInfinity : all.Sum(run => (double)run.Evaluations) / successes;
    }

    internal static int CountTargets(double error)
    {
        var reached = 0;
        while (reached < Targets.Length && error <= Targets[reached]) reached++;
        return reached;
    }

    private static double Log1p(double x) => double.IsFinite(x) ? MathNet.Numerics.SpecialFunctions.Log1p(x) : x;
}
