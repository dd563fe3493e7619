namespace Nadir;

/// <summary>Hands a whole batch to the objective in one call.</summary>
internal sealed class BatchEvaluator(SearchLoop loop, BatchObjective objective) : Evaluator(loop)
{
    private double[] points = [], values = [];

    public override void EvaluateBatch()
    {
        var (batch, wanted, length) = (Loop.Batch, Loop.Wanted, Loop.Problem.Variables.Length);
        if (values.Length < wanted) (points, values) = (new double[checked(wanted * length)], new double[wanted]);
        for (var i = 0; i < wanted; i++) Loop.Space.Decode(batch[i], points.AsSpan(i * length, length));

        objective.EvaluateAll(points.AsSpan(0, wanted * length), values.AsSpan(0, wanted));
        for (var i = 0; i < wanted; i++)
        {
            Loop.Problem.EvaluateAddedConstraints(points.AsSpan(i * length, length), batch.Constraints(i));
            if (!Loop.Record(i, values[i])) return;
        }
    }
}
