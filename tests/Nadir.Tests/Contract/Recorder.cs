namespace Nadir.Tests.Contract;

/// <summary>An objective that keeps every call.</summary>
internal sealed class Recorder(Func<ReadOnlySpan<double>, double> function) : Objective
{
    public List<(double[] Point, double Value)> Calls { get; } = [];

    public IEnumerable<double[]> Points => Calls.Select(call => call.Point);

    public override double Evaluate(in Evaluation evaluation)
    {
        var value = function(evaluation.Point);
        lock (Calls) Calls.Add((evaluation.Point.ToArray(), value));
        return value;
    }
}
