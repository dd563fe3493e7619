using Nadir.Numerics;

namespace Nadir.Tests.Papers;

/// <summary>The random numbers of a transcription, drawn one by one from a stream of uniform ones.</summary>
internal class Dice(Func<double> uniform)
{
    /// <summary>The generator behind the reference values: s ← 48271·s mod 2147483647, from s = 1.</summary>
    public static Dice Lehmer()
    {
        long state = 1;
        return new(() => (state = 48271 * state % 2147483647) / 2147483647.0);
    }

    /// <summary>The given numbers in order. Their grouping is only for the reader.</summary>
    public static Dice Scripted(params double[][] groups) => new(new Queue<double>(groups.SelectMany(g => g)).Dequeue);

    public double Uniform() => uniform();

    public virtual double Normal() => Math.Sqrt(-2 * Math.Log(Uniform())) * Math.Cos(2 * Math.PI * Uniform());

    public virtual double[] Uniforms(int count) => Vector.Of(count, _ => Uniform());

    public virtual double[] Normals(int count) => Vector.Of(count, _ => Normal());

    /// <summary>Two numbers for each coordinate.</summary>
    public virtual (double First, double Second)[] UniformPairs(int count) =>
        [.. Enumerable.Range(0, count).Select(_ => (Uniform(), Uniform()))];

    public virtual int Index(int count, params int[] taken)
    {
        while (true)
        {
            var index = (int)(count * Uniform());
            if (!taken.Contains(index)) return index;
        }
    }
}

/// <summary>
/// The numbers that a run of the product gets from a seed. It draws those of coordinates eight at a time.
/// </summary>
internal sealed class SeededDice(RandomSource source) : Dice(source.Uniform)
{
    public RandomSource Source => source;

    public override double Normal() => source.Normal();

    public override double[] Uniforms(int count) => InBlocks(count, source.UniformLanes)[0];

    public override double[] Normals(int count) => InBlocks(count, source.NormalLanes)[0];

    public override (double First, double Second)[] UniformPairs(int count)
    {
        var numbers = InBlocks(count, source.UniformLanes, source.UniformLanes);
        return [.. numbers[0].Zip(numbers[1])];
    }

    public override int Index(int count, params int[] taken) =>
        taken.Length == 0 ? source.Index(count) : source.IndexExcept(count, taken);

    /// <summary>A vector for each kind of draw. The kinds take turns, block by block.</summary>
    public static double[][] InBlocks(int count, params Func<Lanes>[] draws)
    {
        var vectors = draws.Select(_ => new double[count]).ToArray();
        for (var first = 0; first < count; first += Lanes.Count)
        {
            foreach (var (draw, vector) in draws.Zip(vectors))
            {
                var block = draw();
                for (var j = first; j < Math.Min(count, first + Lanes.Count); j++) vector[j] = block[j - first];
            }
        }

        return vectors;
    }
}
