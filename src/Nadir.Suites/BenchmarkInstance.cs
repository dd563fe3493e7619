using System.Collections.Immutable;

namespace Nadir.Suites;

/// <summary>A built-in problem in one dimension and instance, with what is known of its optimum.</summary>
public sealed class BenchmarkInstance
{
    internal BenchmarkInstance(Benchmark benchmark, int instance, Definition definition)
    {
        (Benchmark, Instance, Problem) = (benchmark, instance, definition.Problem);
        (OptimalValue, IsOptimumProven) = (definition.OptimalValue, definition.IsOptimumProven);
        OptimalPoint = [.. definition.OptimalPoint];
    }

    /// <summary>What it is an instance of.</summary>
    public Benchmark Benchmark { get; }

    /// <summary>The number of variables.</summary>
    public int Dimension => Problem.Variables.Length;

    /// <summary>The instance's number.</summary>
    public int Instance { get; }

    /// <summary>The problem to solve. It does not reveal the optimum.</summary>
    public Problem Problem { get; }

    /// <summary>The optimal value, or the best known where <see cref="IsOptimumProven"/> is false.</summary>
    public double OptimalValue { get; }

    /// <summary>Whether no feasible point can do better than <see cref="OptimalValue"/>, rounding aside.</summary>
    public bool IsOptimumProven { get; }

    /// <summary>A point with the optimal value, up to rounding. Empty where none is recorded.</summary>
    public ImmutableArray<double> OptimalPoint { get; }

    /// <summary>Whether this is the published instance, so that results compare with the literature.</summary>
    public bool IsOfficial => Benchmark.IsOfficial(Instance);

    /// <summary>
    /// Whether the optimum is at or near the centre of the box, which flatters algorithms that are drawn there: its
    /// coordinates lie, in root mean square, within an eighth of the way to the bounds.
    /// </summary>
    public bool IsCentred =>
        !OptimalPoint.IsEmpty && Math.Sqrt(OptimalPoint.Zip(Problem.Variables, SquaredOffset).Average()) <= 0.125;

    /// <summary>A label such as "cec2017/f5, 10-D, instance 1 (generated, not official)".</summary>
    public override string ToString() =>
        $"{Benchmark.Name}, {Dimension}-D"
        + (Instance == 0 ? "" : $", instance {Instance}")
        + (IsOfficial ? "" : " (generated, not official)");

    private static double SquaredOffset(double value, Variable variable) =>
        Math.Pow((2 * value - variable.Lower - variable.Upper) / (variable.Upper - variable.Lower), 2);
}
