namespace Nadir.Algorithms;

/// <summary>Finds the parameters of a fit, such as amplitudes and offsets, in which its residuals are linear.</summary>
internal sealed class Linearity(SearchContext search)
{
    private readonly Axes axes = new(search);
    private readonly Batch probes = search.NewBatch(2, withResiduals: true);

    public bool[] IsLinear { get; } = new bool[search.Dimension];

    /// <summary>Moves each parameter twice by a long step from the first point of a batch with residuals.</summary>
    public IEnumerable<Batch> Examine(Batch origin)
    {
        for (var j = 0; j < IsLinear.Length; j++)
        {
            var x = origin[0][j];
            if (search.Variables[j].Kind != VariableKind.Real) continue;
            var step = Math.Min(0.2 * axes.Widths[j], x == 0 ? 1 : 0.3 * Math.Abs(x));
            if (x + 2 * step > search.Upper[j]) step = -step;
            for (var i = 0; i < 2; i++)
            {
                origin[0].CopyTo(probes[i]);
                probes[i][j] = x + (i + 1) * step;
            }

            yield return probes;
            IsLinear[j] = IsStraight(origin.Residuals(0), probes.Residuals(0), probes.Residuals(1));
        }
    }

    private static bool IsStraight(ReadOnlySpan<double> first, ReadOnlySpan<double> middle, ReadOnlySpan<double> last)
    {
        var (change, bend) = (0.0, 0.0);
        for (var i = 0; i < first.Length; i++)
        {
            change += Math.Abs(last[i] - first[i]);
            bend += Math.Abs(last[i] - 2 * middle[i] + first[i]);
        }

        return bend < 1e-6 * change;
    }
}
