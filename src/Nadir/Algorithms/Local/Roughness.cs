namespace Nadir.Algorithms;

/// <summary>
/// Measures the noise in each output, such as that of a simulator which prints six digits, from third differences along
/// a short line. Moré and Wild, "Estimating Computational Noise", SIAM Journal on Scientific Computing 33, 2011.
/// After <see cref="Begin"/>, yield <see cref="Probes"/> for as long as <see cref="Next"/> is true.
/// </summary>
internal sealed class Roughness(SearchContext search, Axes axes, Outputs outputs, Batch origin)
{
    private const int Points = 7;
    private const double FirstSpacing = 1e-8, LastSpacing = 0.011, Widening = 100;

    private readonly double[] table = new double[Points * outputs.Count];

    // Outputs that even the longest line did not change, and that are not worth such a line again.
    private readonly bool[] isConstant = new bool[outputs.Count];

    /// <summary>How far apart the last probes were, in widths of the box.</summary>
    public double Spacing { get; private set; }

    public Batch Probes { get; } = search.NewBatch(Points - 1);

    /// <summary>The standard deviation of each output's noise; 0 where none was seen.</summary>
    public double[] Noise { get; } = new double[outputs.Count];

    /// <summary>Each output's change along the line, per width of the box; 0 if it stayed the same.</summary>
    public double[] Slopes { get; } = new double[outputs.Count];

    public void Begin()
    {
        Spacing = 0;
        Slopes.AsSpan().Clear();
        Noise.AsSpan().Clear();
    }

    public bool Next()
    {
        if (!axes.HasContinuous || (Spacing > 0 && Absorb())) return false;
        Spacing = Spacing == 0 ? FirstSpacing : Spacing * Widening;
        if (Spacing > LastSpacing)
        {
            for (var k = 0; k < isConstant.Length; k++) isConstant[k] = Slopes[k] == 0;
            return false;
        }

        for (var j = 0; j < search.Dimension; j++)
        {
            var x = origin[0][j];
            var step = axes.IsDiscrete(j) ? 0 : Spacing * axes.Widths[j] * (2 * search.Random.Uniform() - 1);
            if (axes.Clamp(j, x + Points * step) != x + Points * step) step = -step;
            for (var i = 0; i < Probes.Count; i++) Probes[i][j] = x + (i + 1) * step;
        }

        return true;
    }

    // False if the line was too short to show the steps of a rounded output.
    private bool Absorb()
    {
        var count = outputs.Count;
        for (var i = 0; i < Points; i++)
        {
            var values = i == 0 ? outputs.Read(origin, 0) : outputs.ReadNear(origin, Probes, i - 1);
            if (values.IsEmpty) return true;
            for (var k = 0; k < count; k++) table[k * Points + i] = values[k];
        }

        var (anySeen, anyMissing) = (false, false);
        for (var k = 0; k < count; k++)
        {
            var row = table.AsSpan(k * Points, Points);
            if (Slopes[k] == 0)
            {
                Noise[k] = Deviation(row);
                Slopes[k] = Math.Max(Math.Abs(row[^1] - row[0]), Noise[k]) / (Points - 1) / Spacing;
            }

            (anySeen, anyMissing) = (anySeen || Slopes[k] > 0, anyMissing || (Slopes[k] == 0 && !isConstant[k]));
        }

        return anySeen && !anyMissing;
    }

    // A third difference of independent errors has 20 times their variance, and a mean magnitude of 3.6 deviations.
    private static double Deviation(ReadOnlySpan<double> row)
    {
        var sum = 0.0;
        for (var i = 3; i < row.Length; i++) sum += Math.Abs(row[i] - row[i - 3] - 3 * (row[i - 1] - row[i - 2]));
        return double.IsFinite(sum) ? sum / (row.Length - 3) / 3.6 : 0;
    }
}
