using System.Globalization;

namespace Nadir.Lab.Plots;

/// <summary>An axis: its title, its ticks, and the position of a value along it, from 0 to 1.</summary>
internal sealed class Scale
{
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    // Keeps the width of any range, and each tick, a normal finite number.
    private const double Largest = 1e300;
    private const double Smallest = 1e-300;

    private static readonly double[] RoundFactors = [1, 2, 5];

    private readonly double low, high;
    private readonly bool isLog;

    private Scale(string title, double low, double high, bool isLog, IEnumerable<(double Value, string Label)> ticks)
    {
        (Title, this.low, this.high, this.isLog) = (title, low, high, isLog);
        Ticks = [.. ticks.Select(tick => (Position: Unclamped(tick.Value), tick.Label))
            .Where(tick => tick.Position is > -1e-6 and < 1 + 1e-6)
            .Select(tick => (Math.Clamp(tick.Position, 0, 1), tick.Label))];
    }

    public string Title { get; }

    public IReadOnlyList<(double Position, string Label)> Ticks { get; }

    /// <summary>The positions of the unlabelled ticks at 2 to 9 in each decade, where there is room for them.</summary>
    public IEnumerable<double> MinorTicks => !isLog || high - low > 7 ? [] : Multiples(1, low, high)
        .SelectMany(power => Enumerable.Range(2, 8).Select(factor => Unclamped(factor * Math.Pow(10, power))))
        .Where(position => position is >= 0 and <= 1);

    /// <summary>
    /// A scale with a margin around the finite values. It is logarithmic when none is negative and they span more than
    /// a factor of 10; zeros then lie on its floor.
    /// </summary>
    public static Scale Around(string title, IEnumerable<double> values)
    {
        var finite = values.Where(double.IsFinite).DefaultIfEmpty().ToList();
        var (least, most) = (finite.Min(), finite.Max());
        var leastPositive = finite.Where(value => value > 0).DefaultIfEmpty(most).Min();
        if (least < 0 || most <= 10 * leastPositive) return Linear(title, least, most, 0.04);
        return Log(title, leastPositive, most, 0.04);
    }

    /// <summary>A linear scale from one value to another, widened at each end by a share of its length.</summary>
    public static Scale Linear(string title, double least, double most, double margin = 0)
    {
        (least, most) = (Math.Clamp(least, -Largest, Largest), Math.Clamp(most, -Largest, Largest));
        var size = Math.Max(Math.Abs(least), Math.Abs(most));
        var pad = most - least > Math.Max(1e-11 * size, Smallest)
            ? margin * (most - least)
            : size > Smallest ? size / 10 : 1;
        (least, most) = (least - pad, most + pad);

        // Long labels get more room.
        var step = RoundStep((most - least) / (most - least < 1e-4 * size ? 3 : 7));
        var digits = Math.Clamp((int)Math.Log10(Math.Max(size, step) / step) + 2, 6, 15);
        var ticks = Multiples(step, least, most).Select(value => (value, Label(value, digits)));
        return new(title, least, most, false, ticks);
    }

    /// <summary>
    /// A logarithmic scale between two positive values, widened at each end by a share of its length.
    /// </summary>
    public static Scale Log(string title, double least, double most, double margin = 0)
    {
        var (low, high) =
            (Math.Log10(Math.Clamp(least, Smallest, Largest)), Math.Log10(Math.Clamp(most, Smallest, Largest)));
        var pad = high > low ? margin * (high - low) : 0.5;
        (low, high) = (low - pad, high + pad);
        if (high - low < 0.7) return Linear(title, least, most, margin);

        var ticks = high - low < 2
            ? Multiples(1, low - 1, high)
                .SelectMany(power => RoundFactors.Select(factor => factor * Math.Pow(10, power)))
                .Select(value => (value, Label(value, 6)))
            : Multiples(Math.Max(RoundStep((high - low) / 10), 1), low, high)
                .Select(power => (Math.Pow(10, power), PowerOfTen((int)power)));
        return new(title, low, high, true, ticks);
    }

    /// <summary>A scale on which the values 0, 1, 2... stand for names.</summary>
    public static Scale Named(string title, IReadOnlyList<string> names) =>
        new(title, -0.6, names.Count - 0.4, false, names.Select((name, i) => ((double)i, SvgCanvas.Literal(name, 32))));

    /// <summary>A number as a tick shows it, with at most so many significant digits.</summary>
    public static string Label(double value, int digits) =>
        (value + 0.0).ToString($"g{digits}", CultureInfo.InvariantCulture).Replace('-', '−');

    /// <summary>Where a value lies. One beyond the scale lies at its end, and NaN nowhere.</summary>
    public double PositionOf(double value) => Math.Clamp(Unclamped(value), 0, 1);

    /// <summary>The value at a position.</summary>
    public double ValueAt(double position) =>
        isLog ? Math.Pow(10, double.Lerp(low, high, position)) : double.Lerp(low, high, position);

    /// <summary>The values at evenly spaced positions, both ends included.</summary>
    public double[] Grid(int count) => [.. Enumerable.Range(0, count).Select(i => ValueAt(i / (count - 1.0)))];

    private static double RoundStep(double atLeast)
    {
        var decade = Math.Pow(10, Math.Floor(Math.Log10(atLeast)));
        return decade * (atLeast / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    private static IEnumerable<double> Multiples(double step, double least, double most)
    {
        for (var k = Math.Floor(least / step); k <= Math.Ceiling(most / step); k++) yield return k * step;
    }

    private static string PowerOfTen(int power) => "10" + string.Concat(
        power.ToString(CultureInfo.InvariantCulture).Select(digit => digit == '-' ? '⁻' : Superscripts[digit - '0']));

    private double Unclamped(double value) => ((isLog ? Math.Log10(Math.Max(value, 0)) : value) - low) / (high - low);
}
