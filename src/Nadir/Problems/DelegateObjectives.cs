using System.Buffers;
using Nadir.Numerics;

namespace Nadir;

// The objectives behind Objective's static methods.
internal sealed class FunctionObjective(Func<ReadOnlySpan<double>, double> function) : Objective
{
    public Func<ReadOnlySpan<double>, double> Function => function;

    public override double Evaluate(in Evaluation evaluation) => function(evaluation.Point);
}

internal sealed class ConstrainedObjective(
    Func<ReadOnlySpan<double>, Span<double>, double> function, IReadOnlyList<Constraint> constraints) : Objective
{
    public override IReadOnlyList<Constraint> Constraints => constraints;

    public override double Evaluate(in Evaluation evaluation) => function(evaluation.Point, evaluation.Constraints);
}

internal sealed class AsyncObjective(
    Func<ReadOnlyMemory<double>, Memory<double>, CancellationToken, Task<double>> function,
    IReadOnlyList<Constraint> constraints) : Objective
{
    public override IReadOnlyList<Constraint> Constraints => constraints;

    public Task<double> EvaluateAsync(double[] point, Memory<double> values, CancellationToken token) =>
        function(point, values, token);

    public override double Evaluate(in Evaluation evaluation)
    {
        var (point, values, token) =
            (evaluation.Point.ToArray(), evaluation.Constraints.ToArray(), evaluation.CancellationToken);

        // On the thread pool, since waiting on the caller's synchronization context could deadlock.
        var value = Task.Run(() => function(point, values, token), token).GetAwaiter().GetResult();
        values.CopyTo(evaluation.Constraints);
        return value;
    }
}

internal sealed class BatchObjective(Action<ReadOnlySpan<double>, Span<double>> function) : Objective
{
    public void EvaluateAll(ReadOnlySpan<double> points, Span<double> values)
    {
        values.Fill(double.NaN);
        function(points, values);
    }

    public override double Evaluate(in Evaluation evaluation)
    {
        var value = 0.0;
        EvaluateAll(evaluation.Point, new Span<double>(ref value));
        return value;
    }
}

internal sealed class ResidualObjective(Action<ReadOnlySpan<double>, Span<double>> function, int count) : Objective
{
    public override int ResidualCount => count;

    public override double Evaluate(in Evaluation evaluation)
    {
        var rented = evaluation.Residuals.IsEmpty ? ArrayPool<double>.Shared.Rent(count) : null;
        var residuals = rented is null ? evaluation.Residuals : rented.AsSpan(0, count);
        function(evaluation.Point, residuals);
        var sum = Kernels.Dot(residuals, residuals);
        if (rented is not null) ArrayPool<double>.Shared.Return(rented);
        return sum;
    }
}
