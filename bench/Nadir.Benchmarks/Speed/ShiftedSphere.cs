using Nadir.Benchmarks.Studies;
using Nadir.Lab;

namespace Nadir.Benchmarks.Speed;

/// <summary>
/// The cheapest honest objective, written as a user would write it, so that the algorithm's own cost shows.
/// </summary>
internal sealed class ShiftedSphere
{
    public const int Population = 50;
    public const int Generations = 200;
    public const int Evaluations = Population * (Generations + 1);

    private int seed;

    public ShiftedSphere(int dimension)
    {
        var shift = Enumerable.Range(1, dimension).Select(j => 60 * Math.Sin(j)).ToArray();
        Variables = [.. Enumerable.Range(0, dimension).Select(j => Variable.Real($"x{j}", -100, 100))];
        Function = x =>
        {
            var sum = 0.0;
            for (var j = 0; j < x.Length; j++) sum += (x[j] - shift[j]) * (x[j] - shift[j]);
            return sum;
        };
    }

    public Func<ReadOnlySpan<double>, double> Function { get; }

    public Variable[] Variables { get; }

    /// <summary>
    /// Makes fresh runs through the public API, and returns the seconds per evaluation, set-up included.
    /// </summary>
    public double Time(Algorithm algorithm, int runs, int budget = Evaluations)
    {
        var evaluations = 0L;
        var seconds = SideBySide.Time(() =>
        {
            for (var run = 0; run < runs; run++)
            {
                var options = new SolveOptions { MaxEvaluations = budget, Seed = seed++ };
                evaluations += Solver.Solve(Problem.Minimize(Function, Variables), algorithm, options).Evaluations;
            }
        });
        return seconds / evaluations;
    }

    /// <summary>The same as <c>nadir compare</c> does it: from a problem file, and into a new store.</summary>
    public double TimeStudy(Algorithm algorithm)
    {
        using var scratch = new Scratch();
        var (file, runs) = (scratch.PathOf("sphere.toml"), Math.Max(1, 1900 / Variables.Length));
        File.WriteAllText(file, $$"""
            minimize = "sum((x[i] - 60*sin(i))^2 for i in 1..{{Variables.Length}})"
            variables.x = { min = -100, max = 100, count = {{Variables.Length}} }
            """);
        var study = new Study { Algorithms = [algorithm], Problems = [file], Runs = runs, Evaluations = Evaluations };
        var seconds = SideBySide.Time(() => (study with { Workers = 1 }).Run(scratch.PathOf("study.db")).Dispose());

        using var results = StudyResults.Open(scratch.PathOf("study.db"));
        return seconds / results.Runs().Sum(run => run.Evaluations);
    }

    /// <summary>The seconds per call of the objective alone.</summary>
    public double TimeBare()
    {
        var point = new double[Variables.Length];
        return SideBySide.Time(() =>
        {
            for (var call = 0; call < Evaluations; call++) Function(point);
        }) / Evaluations;
    }
}
