namespace Nadir;

/// <summary>
/// Equally spaced values. They are counted in whole decimal units where possible, so that three steps of 0.1 give
/// 0.3 and not 0.30000000000000004.
/// </summary>
internal readonly struct Grid
{
    private readonly double first, step, unitsPerOne = 1, lastIndex;

    public Grid(double lower, double upper, double step)
    {
        (first, this.step) = (lower, step);
        var largest = Math.Max(Math.Abs(lower), Math.Abs(upper));
        for (var scale = 1.0; scale <= 1e22 && largest * scale < 1e15; scale *= 10)
        {
            if (Math.Round(lower * scale) / scale != lower || Math.Round(step * scale) / scale != step) continue;
            (first, this.step, unitsPerOne) = (Math.Round(lower * scale), Math.Round(step * scale), scale);
            break;
        }

        lastIndex = Math.Round((upper * unitsPerOne - first) / this.step);
        if (At(lastIndex) > upper + 1e-9 * step) lastIndex--;
        Last = Math.Min(At(lastIndex), upper);
    }

    public double Last { get; }

    public double Nearest(double value)
    {
        var index = Math.Round((value * unitsPerOne - first) / step);
        return index >= lastIndex ? Last : At(Math.Max(index, 0));
    }

    private double At(double index) => (first + index * step) / unitsPerOne;
}
