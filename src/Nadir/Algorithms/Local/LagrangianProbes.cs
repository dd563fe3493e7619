using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// The finite differences of <see cref="Sqp"/>, with steps that suit the noise in the outputs and their curvature.
/// </summary>
internal sealed class LagrangianProbes
{
    private const double SmoothShare = 3e-8, LargestShare = 0.02;

    private readonly Axes axes;
    private readonly Linearization model;
    private readonly Curvature curvature;
    private readonly Outputs outputs;
    private readonly Batch point;
    private double share = SmoothShare;

    public LagrangianProbes(SearchContext search, Axes axes, Linearization model, Curvature curvature, Batch point)
    {
        (this.axes, this.model, this.curvature, this.point) = (axes, model, curvature, point);
        outputs = Outputs.Constraints(search);
        Differences = new Differences(search, axes, outputs, point, workers: 1) { Weights = new double[outputs.Count] };
        Roughness = new Roughness(search, axes, outputs, point);
    }

    public Differences Differences { get; }

    public Roughness Roughness { get; }

    /// <summary>Whether the noise was measured, and was no more than rounding.</summary>
    public bool IsSmooth { get; private set; }

    /// <summary>
    /// Takes in a measurement of noise, and returns whether it is far from what the model allowed for.
    /// </summary>
    public bool JudgeNoise()
    {
        var values = outputs.Read(point, 0);
        var (isSurprise, wasRough) = (false, !IsSmooth);
        IsSmooth = true;
        for (var k = 0; k < values.Length; k++)
        {
            isSurprise |= Roughness.Noise[k] > 30 * model.ErrorOf(k)
                || (wasRough && 30 * Roughness.Noise[k] < model.ErrorOf(k));
            IsSmooth &= Roughness.Noise[k] <= 1e-12 * Math.Max(Math.Abs(values[k]), Roughness.Slopes[k]);
        }

        // Rounding shrinks with the values, so the model works it out anew at each point.
        if (IsSmooth) Roughness.Noise.AsSpan().Clear();
        share = SmoothShare;
        for (var k = 0; k < values.Length; k++) Suit(Roughness.Noise[k], Roughness.Slopes[k], values[k], k);
        return isSurprise;
    }

    /// <summary>Begins the differences at the point.</summary>
    /// <param name="movesDiscrete">Whether discrete coordinates are probed too.</param>
    /// <param name="central">Whether each coordinate gets two probes.</param>
    /// <param name="forBends">Whether those must be far enough apart to show the curvature.</param>
    public void Begin(bool movesDiscrete, bool central, bool forBends)
    {
        var (hasModel, widening) = (model.Unit > 0, forBends ? 300 : central ? 30 : 1);
        if (hasModel) SuitModel();
        var least = hasModel ? model.LeastGain() : double.PositiveInfinity;
        for (var j = 0; j < Differences.Steps.Length; j++)
        {
            // A variable that is small beside its range, or sharply curved, needs a shorter step.
            var own = 4 * Math.Sqrt(least / curvature.Diagonal(j));
            own = own < share ? Math.Max(own, 1e-4 * share) : share;
            var length = Math.Min(own * widening, Math.Max(own, 0.01)) * axes.Widths[j];
            var isHeld = axes.IsDiscrete(j) && !movesDiscrete;
            Differences.Steps[j] = isHeld ? 0 : Math.Max(length, 1e3 * Norms.Epsilon * Math.Abs(point[0][j]));
        }

        Differences.Begin(central || forBends);
    }

    /// <summary>Sets the diagonal of the curvature wherever the last probes showed it clearly.</summary>
    public void MeasureDiagonal()
    {
        var least = model.LeastGain();
        for (var j = 0; j < Differences.Steps.Length; j++)
        {
            var (bend, step, width) = (Differences.Bends[j], Differences.Steps[j], axes.Widths[j]);
            if (bend * step * step > 30 * least && bend * width * width < 1e100)
                curvature.SetDiagonal(j, bend * width * width);
        }
    }

    private void SuitModel()
    {
        Differences.Weights[0] = 1 / model.Unit;
        model.Multipliers.CopyTo(Differences.Weights, 1);

        var values = outputs.Read(point, 0);
        share = SmoothShare;
        for (var k = 0; k < values.Length; k++)
        {
            // Near a free minimum the objective's gradient vanishes, and its curvature tells how much it changes.
            var range = Math.Max(model.LengthOf(k), k == 0 ? model.Unit * curvature.Diagonal(0) : 0);
            var error = Math.Max(model.ErrorOf(k), Roughness.Noise[k]);
            Suit(error, model.LengthOf(k) > 0 ? range : Roughness.Slopes[k], values[k], k);
        }
    }

    // The noisiest output that matters sets the step, by its noise as a share of its change across the box.
    private void Suit(double noise, double range, double value, int output)
    {
        if (range > 0 && (output == 0 || value > -range))
            share = Math.Clamp(2 * Math.Sqrt(noise / range), share, LargestShare);
    }
}
