using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// What keeps CMA-ES moving on integer coordinates: a floor on their deviations, and centring of the selected samples
/// (Marty and others, "LB+IC-CMA-ES", PPSN 2024).
/// </summary>
internal sealed class IntegerRules
{
    private readonly SearchContext search;
    private readonly LaneArray floors;
    private readonly double[] values;

    public IntegerRules(SearchContext search, CmaConstants constants)
    {
        (this.search, floors, values) = (search, search.NewRows(1), new double[constants.Parents]);
        Coordinates = [.. Enumerable.Range(0, search.Dimension).Where(j => search.Spacing[j] > 0)];

        // The last term leaves at least about half of the samples with no integer changed.
        var floor = Math.Min(0.2, constants.Mass / search.Dimension);
        floor = Math.Min(floor, 0.5 / UpperQuantile(1.0 / (2 + search.Dimension + Coordinates.Length)));
        foreach (var j in Coordinates) floors.Values(0)[j] = floor * search.Spacing[j];
    }

    public int[] Coordinates { get; }

    /// <summary>The floor of each coordinate; 0 for a real one.</summary>
    public ReadOnlySpan<Lanes> LeastDeviation => floors[0];

    /// <summary>
    /// Moves each parent that left the mean's integer onto its own integer, and the others towards the mean's so that
    /// the moves cancel. A parent's coordinate j is mean + unit·step.
    /// </summary>
    public void Centre(int j, double mean, double unit, LaneArray steps, ReadOnlySpan<int> parents)
    {
        // In these units the allowed values are 0, 1, ..., last.
        var spacing = search.Spacing[j];
        var last = Math.Round((search.Upper[j] - search.Lower[j]) / spacing) - 1;
        (mean, unit) = ((mean - search.Lower[j]) / spacing - 0.5, unit / spacing);
        var home = Math.Clamp(Math.Round(mean), 0, last);

        var bias = 0.0;
        for (var p = 0; p < parents.Length; p++)
        {
            var value = mean + unit * steps.Values(parents[p])[j];
            var whole = Math.Clamp(Math.Round(value), 0, last);
            if (Math.Abs(value - whole) > 0.5)
                value = whole + Math.CopySign(0.5 * search.Random.Uniform(), value - whole);
            if (whole != home) (bias, value) = (bias + whole - value, whole);
            values[p] = value;
        }

        var room = 0.0;
        foreach (var value in values) room += Counterweight(value, home, bias);
        var share = room == 0 ? 0 : Math.Min(1, -bias / room);
        for (var p = 0; p < parents.Length; p++)
            steps.Values(parents[p])[j] = (values[p] + share * Counterweight(values[p], home, bias) - mean) / unit;
    }

    private static double Counterweight(double value, double home, double bias) =>
        Math.Abs(home - value) <= 0.5 && (home - value) * bias < 0 ? home - value : 0;

    // The normal quantile that leaves that chance above it, to 0.003 (Abramowitz and Stegun, 26.2.22).
    private static double UpperQuantile(double chance)
    {
        var t = Math.Sqrt(-2 * Math.Log(chance));
        return t - (2.30753 + 0.27061 * t) / (1 + 0.99229 * t + 0.04481 * t * t);
    }
}
