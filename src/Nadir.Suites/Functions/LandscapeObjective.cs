namespace Nadir.Suites.Functions;

/// <summary>A benchmark function, or a part of one. It keeps no state, so many threads may call it.</summary>
internal delegate double Landscape(Coordinates x);

/// <summary>A landscape plus a constant.</summary>
internal sealed class LandscapeObjective(Landscape landscape, double bias = 0) : Objective
{
    public override double Evaluate(in Evaluation evaluation)
    {
        var x = Coordinates.Start(evaluation.Point);
        return x.AreFinite() ? landscape(x) + bias : OffTheScale(evaluation.Point);
    }

    // COCO's rule. Left to the formulas, a maximum or a rounding could hide the fault behind an ordinary number.
    private static double OffTheScale(ReadOnlySpan<double> point) =>
        point.ContainsAny(double.PositiveInfinity, double.NegativeInfinity) ? double.PositiveInfinity : double.NaN;
}
