namespace Nadir;

/// <summary>Keeps up to the worker count of awaited evaluations in flight.</summary>
internal sealed class AsyncEvaluator(SearchLoop loop, AsyncObjective objective) : Evaluator(loop)
{
    private readonly Answers answers = new(loop);
    private readonly Lock recording = new();

    // On the thread pool, since waiting on the caller's synchronization context could deadlock.
    public override void EvaluateBatch() => Task.Run(EvaluateBatchAsync).GetAwaiter().GetResult();

    public async Task EvaluateBatchAsync()
    {
        answers.Open();
        var workers = Enumerable.Range(0, Math.Min(Loop.Options.Workers, Loop.Wanted)).Select(_ => WorkAsync());
        await Task.WhenAll(workers).ConfigureAwait(false);
        answers.RecordRest();
    }

    private async Task WorkAsync()
    {
        while (answers.TryClaim(out var index))
        {
            try
            {
                answers.Give(index, await EvaluateAsync(index).ConfigureAwait(false));
            }
            catch (Exception thrown)
            {
                answers.Fail(index, thrown);
            }

            lock (recording) answers.RecordReady();
        }
    }

    private async Task<double> EvaluateAsync(int index)
    {
        // The objective may keep what it is given, so each call gets memory of its own.
        var point = new double[Loop.Problem.Variables.Length];
        var constraints = new double[objective.Constraints.Count];
        Loop.Space.Decode(Loop.Batch[index], point);
        Array.Fill(constraints, double.NaN);

        var value = await objective.EvaluateAsync(point, constraints, Loop.Clock.Token).ConfigureAwait(false);
        constraints.CopyTo(Loop.Batch.Constraints(index));
        Loop.Problem.EvaluateAddedConstraints(point, Loop.Batch.Constraints(index));
        return value;
    }
}
