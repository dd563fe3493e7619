namespace Nadir;

/// <summary>
/// Evaluates the loop's current batch and records its values. This one does it point by point, on the caller's thread.
/// </summary>
internal class Evaluator(SearchLoop loop) : IDisposable
{
    private readonly double[] ownPoint = new double[loop.Problem.Variables.Length];

    // Set when the objective needs nothing but the coordinates as they are.
    private readonly Func<ReadOnlySpan<double>, double>? plainFunction =
        loop.Space.IsPlain && loop.Problem.Constraints.IsEmpty
            ? (loop.Problem.Objective as FunctionObjective)?.Function
            : null;

    protected SearchLoop Loop => loop;

    public static Evaluator For(SearchLoop loop) => loop.Problem.Objective switch
    {
        AsyncObjective objective => new AsyncEvaluator(loop, objective),
        BatchObjective objective => new BatchEvaluator(loop, objective),
        _ when loop.Options.Workers > 1 => new ParallelEvaluator(loop),
        _ => new Evaluator(loop),
    };

    public virtual void EvaluateBatch()
    {
        var (search, batch, wanted, first) = (loop, loop.Batch, loop.Wanted, loop.Evaluations);
        var token = search.Clock.Token;
        for (var i = 0; i < wanted && !token.IsCancellationRequested; i++)
        {
            var value = plainFunction is null ? Evaluate(i, first + i, 0, ownPoint) : plainFunction(batch[i]);
            if (!search.Record(i, value)) return;
        }
    }

    public virtual void Dispose()
    {
    }

    /// <summary>
    /// Evaluates one point of the batch. Safe on several threads, each with a <paramref name="scratch"/> of its own.
    /// </summary>
    protected double Evaluate(int index, long number, int worker, double[] scratch)
    {
        var batch = loop.Batch;
        if (!loop.Space.IsPlain) loop.Space.Decode(batch[index], scratch);
        return loop.Problem.Evaluate(new Evaluation
        {
            Point = loop.Space.IsPlain ? batch[index] : scratch,
            Constraints = batch.Constraints(index),
            Residuals = batch.Residuals(index),
            Number = number,
            RunSeed = loop.Seed,
            IsNoisy = loop.Problem.IsNoisy,
            Worker = worker,
            CancellationToken = loop.Clock.Token,
        });
    }
}
