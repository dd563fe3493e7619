namespace Nadir.Tests.Default;

/// <summary>A problem with a known optimum. The benchmarks use these too.</summary>
internal sealed record Case(string Name, Problem Problem, double Optimum)
{
    /// <summary>How far a result falls short, relative to the optimum; infinite if it is infeasible.</summary>
    public double Shortfall(SolveResult result) => result.IsFeasible
        ? (Problem.Goal == Goal.Minimize ? 1 : -1) * (result.Value - Optimum) / (Optimum == 0 ? 1 : Math.Abs(Optimum))
        : double.PositiveInfinity;

    /// <summary>A run that stops as soon as it is within that share of the optimum.</summary>
    public SolveResult Solve(long seed, long? budget, double tolerance = 1e-6, Algorithm? algorithm = null)
    {
        var allowance = 0.999 * tolerance * (Optimum == 0 ? 1 : Math.Abs(Optimum));
        var target = Problem.Goal == Goal.Minimize ? Optimum + allowance : Optimum - allowance;
        return Solver.Solve(Problem, algorithm, new() { Seed = seed, MaxEvaluations = budget, Target = target });
    }

    /// <summary>How many of so many runs come within that share of the optimum.</summary>
    public int Successes(int runs, long? budget, double tolerance = 1e-6, Algorithm? algorithm = null) =>
        Enumerable.Range(1, runs).Count(seed => Shortfall(Solve(seed, budget, tolerance, algorithm)) <= tolerance);

    public static Variable[] Reals(params (double Lower, double Upper)[] bounds) =>
        [.. bounds.Select((range, j) => Variable.Real($"x{j}", range.Lower, range.Upper))];

    public static Variable[] Reals(int count, double lower, double upper) =>
        Reals([.. Enumerable.Repeat((lower, upper), count)]);

    /// <summary>A problem whose function writes its inequalities first, then its equalities.</summary>
    public static Case Constrained(
        string name, double optimum, IEnumerable<Variable> variables, int inequalities, int equalities,
        Func<ReadOnlySpan<double>, Span<double>, double> function, double tolerance = 1e-6)
    {
        var constraints = Enumerable.Range(0, inequalities + equalities)
            .Select(k => k < inequalities ? Constraint.Inequality($"g{k}") : Constraint.Equality($"h{k}", tolerance));
        return new(name, Problem.Minimize(Objective.From(function, constraints), variables), optimum);
    }

    public static double Square(double x) => x * x;

    public static double Sum(ReadOnlySpan<double> x, Func<int, double, double> term)
    {
        var sum = 0.0;
        for (var j = 0; j < x.Length; j++) sum += term(j, x[j]);
        return sum;
    }
}
