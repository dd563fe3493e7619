using MathNet.Numerics.LinearAlgebra;

namespace Nadir.Lab.Auditing;

/// <summary>A form of a function that leaves the task as hard as it was, and the box where it was.</summary>
internal sealed record Disguise
{
    public bool IsMoved { get; init; }

    public bool IsRotated { get; init; }

    public double Offset { get; init; }

    public double Scale { get; init; } = 1;

    public double Cost(double error) => Scale * error + Offset;

    public double Error(double cost) => (cost - Offset) / Scale;

    /// <summary>The function in this form. One seed gives the same shift in every form that has one.</summary>
    public Problem Apply(AuditFunction function, int dimension, long seed)
    {
        var (plain, random) = (function.Create(dimension), new RandomSource(seed));

        // Each coordinate moves 30% to 70% of the way to a bound: well off the centre, and well inside the box.
        double[] optimum =
        [
            .. plain.Variables.Select(variable =>
                IsMoved ? variable.Upper * (0.3 + 0.4 * random.Uniform()) * (random.Uniform() < 0.5 ? -1 : 1) : 0),
        ];
        double[] weights = [.. optimum.Select((_, i) => Math.Pow(function.Stretch, i / (dimension - 1.0)))];
        var rotation = IsRotated
            ? Matrix<double>.Build.Dense(dimension, dimension, (_, _) => random.Normal()).GramSchmidt().Q.ToRowArrays()
            : null;

        return Problem.Minimize(
            x =>
            {
                Span<double> z = stackalloc double[x.Length];
                for (var i = 0; i < z.Length; i++)
                    z[i] = weights[i] * (rotation is null ? x[i] - optimum[i] : Along(rotation[i], x, optimum));
                return Cost(plain.Evaluate(z));
            },
            plain.Variables);
    }

    private static double Along(double[] axis, ReadOnlySpan<double> x, double[] origin)
    {
        var sum = 0.0;
        for (var j = 0; j < axis.Length; j++) sum += axis[j] * (x[j] - origin[j]);
        return sum;
    }
}
