using System.Runtime.CompilerServices;
using Nadir.Numerics;
using Nadir.Suites.Functions;

namespace Nadir.Suites.Design;

/// <summary>The two applications of the FDO paper (Abdullah and Rashid, 2019).</summary>
internal static class Signals
{
    private const int Elements = 4, Angles = 901, Samples = 101;

    /// <summary>
    /// Ten elements lie at ±position and ±2.25 wavelengths. The value is the highest sidelobe, in dB.
    /// </summary>
    public static Definition Antenna()
    {
        // 2π·cos θ for θ = 90°, 89.9°, ..., 0°.
        var phases = Coefficients.Table(Angles, k => Math.Tau * Math.Sin(double.DegreesToRadians(k / 10.0)));
        var numbers = Enumerable.Range(1, Elements);
        var gaps = from i in numbers from j in numbers where i < j select Constraint.Inequality($"gap {i} to {j}");
        var objective = Objective.From(
            (x, constraints) =>
            {
                for (int i = 0, pair = 0; i < Elements; i++)
                {
                    for (var j = i + 1; j < Elements; j++) constraints[pair++] = 0.25 - Math.Abs(x[i] - x[j]);
                }

                return SidelobeLevel(Coordinates.Start(x), phases);
            },
            gaps);
        var problem = Problem.Minimize(objective, numbers.Select(i => Variable.Real($"position[{i}]", 0.125, 2)));
        double[] best = [0.21465483964, 0.59982642175, 1.06116823306, 1.58697070041];
        return new(problem, -19.71425886, best) { IsOptimumProven = false };
    }

    /// <summary>The value is the squared distance from a target sound, over 101 samples.</summary>
    public static Definition FrequencyModulation()
    {
        double[] optimum = [1, 5, 1.5, 4.8, 2, 4.9];
        var times = Coefficients.Table(Samples, t => t * Math.Tau / 100);
        var target = Array.ConvertAll(times, time => Sound(optimum, time));
        string[] names = ["a1", "w1", "a2", "w2", "a3", "w3"];
        var variables = names.Select(name => Variable.Real(name, -6.4, 6.35));
        var problem = Problem.Minimize(x => SquaredDistance(x, times, target), variables);
        return new(problem, 0, optimum);
    }

    // The padding is at time zero, where every sound is silent.
    [MethodImpl(Compile.AsKernel)]
    private static double SquaredDistance(ReadOnlySpan<double> x, Lanes[] times, Lanes[] target)
    {
        Lanes sum = 0;
        for (var b = 0; b < times.Length; b++) sum += LaneMath.Square(Sound(x, times[b]) - target[b]);
        return sum.Sum();
    }

    [MethodImpl(Compile.AsKernel)]
    private static Lanes Sound(ReadOnlySpan<double> x, Lanes time)
    {
        Lanes wave = 0;
        for (var k = x.Length - 2; k >= 0; k -= 2) wave = x[k] * LaneMath.Sin(x[k + 1] * time + wave);
        return wave;
    }

    [MethodImpl(Compile.AsKernel)]
    private static double SidelobeLevel(Coordinates positions, Lanes[] phases)
    {
        var pattern = positions.Blank(Angles);
        for (var b = 0; b < phases.Length; b++)
        {
            var sum = Lanes.Cos(2.25 * phases[b]);
            foreach (var position in positions.Values) sum += LaneMath.Cos(position * phases[b]);
            pattern[b] = Lanes.Abs(sum);
        }

        // The main beam ends at the first null: the first sample whose successor is larger.
        var gains = pattern.Values;
        var first = 0;
        while (first + 1 < Angles && gains[first + 1] <= gains[first]) first++;

        var sidelobes = pattern.Slice(first, Angles - first);
        return 20 * Math.Log10(Smooth.LargestSize(sidelobes) / (Elements + 1));
    }
}
