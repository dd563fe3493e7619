using Nadir.Suites.Data;
using Nadir.Suites.Functions;

namespace Nadir.Suites;

/// <summary>How a problem's instances are numbered.</summary>
internal enum Instances
{
    /// <summary>There is only instance 0.</summary>
    One,

    /// <summary>0 is the published one; 1 and up are generated here.</summary>
    Generated,

    /// <summary>1 and up, all from the authors' own generator.</summary>
    Seeded,
}

/// <summary>Which instance is wanted, and where official data is kept.</summary>
internal readonly record struct InstanceKey(int Dimension, int Instance, DataStore Store);

/// <summary>An instance's problem and what is known of its optimum.</summary>
internal sealed record Definition(Problem Problem, double OptimalValue, double[] OptimalPoint)
{
    public bool IsOptimumProven { get; init; } = true;

    /// <summary>
    /// The problem of minimizing <c>landscape + bias</c> in [−bound, bound]^D, where the landscape's least is 0.
    /// </summary>
    public static Definition InCube(double bound, Landscape landscape, double[] optimum, double bias = 0) =>
        InCube(bound, new LandscapeObjective(landscape, bias), optimum, bias);

    public static Definition InCube(double bound, Objective objective, double[] optimum, double optimalValue)
    {
        var variables = Enumerable.Range(1, optimum.Length).Select(i => Variable.Real($"x[{i}]", -bound, bound));
        return new(Problem.Minimize(objective, variables), optimalValue, optimum);
    }
}
