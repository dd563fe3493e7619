namespace Nadir.Lab.Statistics;

/// <summary>
/// An algorithm's own cost in time, as the CEC 2013 competition defines it (Liang, Qu, Suganthan and Hernández-Díaz,
/// 2013), where the problem is that suite's function 14.
/// </summary>
/// <param name="T0">The time of the competition's fixed loop of arithmetic.</param>
/// <param name="T1">The time of the evaluations alone.</param>
/// <param name="T2">The mean time of five whole runs with as many evaluations.</param>
public sealed record Complexity(TimeSpan T0, TimeSpan T1, TimeSpan T2)
{
    private const int Runs = 5;

    /// <summary>(T2 − T1) / T0, the figure that is compared between machines.</summary>
    public double Ratio => (T2 - T1) / T0;

    /// <summary>Takes the three times on this thread. Other work on the machine spoils them.</summary>
    /// <exception cref="InputException"><paramref name="evaluations"/> is below 1.</exception>
    public static Complexity Measure(Problem problem, Algorithm algorithm, long evaluations = 200_000)
    {
        ArgumentNullException.ThrowIfNull(problem);
        var options = new SolveOptions { MaxEvaluations = evaluations, Seed = 0 };
        var random = new RandomSource(0);
        var points = Enumerable.Range(0, 100).Select(_ => problem.Variables
            .Select(variable => variable.Nearest(double.Lerp(variable.Lower, variable.Upper, random.Uniform())))
            .ToArray()).ToArray();

        // One run that is not timed lets the runtime compile the algorithm and the objective.
        Solver.Solve(problem, algorithm, options);
        var t0 = Time(Arithmetic);
        var t1 = Time(() =>
        {
            var sum = 0.0;
            for (var i = 0L; i < evaluations; i++) sum += problem.Evaluate(points[i % points.Length]);
            return sum;
        });

        // An algorithm that ends by itself is charged at its rate for the whole budget.
        var t2 = Enumerable.Range(1, Runs)
            .Select(seed => Solver.Solve(problem, algorithm, options with { Seed = seed }))
            .Average(result => result.Elapsed.TotalSeconds * evaluations / Math.Max(result.Evaluations, 1));
        return new(t0, t1, TimeSpan.FromSeconds(t2));
    }

    private static double Arithmetic()
    {
        var sum = 0.0;
        for (var i = 1; i <= 1_000_000; i++)
        {
            var x = 0.55 + i;
            x += x;
            x /= 2;
            x *= x;
            x = Math.Exp(Math.Log(Math.Sqrt(x)));
            sum += x / x;
        }

        return sum;
    }

    private static TimeSpan Time(Func<double> work)
    {
        var began = TimeProvider.System.GetTimestamp();

        // The result is used, or the compiler could remove the work.
        GC.KeepAlive(work());
        return TimeProvider.System.GetElapsedTime(began);
    }
}
