using System.Diagnostics;

namespace Nadir;

/// <summary>
/// Evaluates a batch on several threads, of which the caller's is worker 0. The threads are the run's own, because
/// objectives may block and the thread pool grows too slowly for that.
/// </summary>
internal sealed class ParallelEvaluator(SearchLoop loop) : Evaluator(loop)
{
    // Sharing out costs some microseconds a batch and a cache miss or two a point. Cheaper work stays on one thread.
    private static readonly double LeastTicksPerBatch = 40e-6 * Stopwatch.Frequency;
    private static readonly double LeastTicksPerPoint = 0.5e-6 * Stopwatch.Frequency;

    private readonly Answers answers = new(loop);
    private readonly List<Helper> helpers = [];
    private readonly CountdownEvent busy = new(0);
    private readonly double[] ownPoint = new double[loop.Problem.Variables.Length];
    private double ticksPerPoint = double.PositiveInfinity;
    private volatile bool isDisposed;

    public override void EvaluateBatch()
    {
        var wanted = Loop.Wanted;
        if (wanted == 1)
        {
            base.EvaluateBatch();
            return;
        }

        if (ticksPerPoint >= LeastTicksPerPoint && ticksPerPoint * wanted >= LeastTicksPerBatch)
        {
            Share(Math.Min(Loop.Options.Workers, wanted) - 1);
            return;
        }

        var began = Stopwatch.GetTimestamp();
        base.EvaluateBatch();
        ticksPerPoint = (double)(Stopwatch.GetTimestamp() - began) / wanted;
    }

    public override void Dispose()
    {
        isDisposed = true;
        foreach (var helper in helpers) helper.Wake.Set();
        foreach (var helper in helpers)
        {
            helper.Thread.Join();
            helper.Wake.Dispose();
        }

        busy.Dispose();
        base.Dispose();
    }

    private void Share(int helperCount)
    {
        while (helpers.Count < helperCount) Hire(helpers.Count + 1);
        answers.Open();
        busy.Reset(helperCount);
        for (var h = 0; h < helperCount; h++) helpers[h].Wake.Set();
        try
        {
            var (began, done) = (Stopwatch.GetTimestamp(), 0);
            for (; TryWork(0, ownPoint); done++) answers.RecordReady();

            // A costly objective is sometimes quick, when it fails or is answered from a cache.
            if (done > 0 && !Loop.Problem.Objective.IsCostly)
                ticksPerPoint = (double)(Stopwatch.GetTimestamp() - began) / done;
            while (!busy.Wait(millisecondsTimeout: 20)) answers.RecordReady();
        }
        finally
        {
            busy.Wait();
        }

        answers.RecordRest();
    }

    private void Hire(int worker)
    {
        var wake = new ManualResetEventSlim(false, spinCount: 100);
        var thread = new Thread(() => Help(worker, wake)) { IsBackground = true, Name = $"Nadir worker {worker}" };
        thread.Start();
        helpers.Add(new Helper(thread, wake));
    }

    private void Help(int worker, ManualResetEventSlim wake)
    {
        var point = new double[ownPoint.Length];
        while (true)
        {
            wake.Wait();
            wake.Reset();
            if (isDisposed) return;
            while (TryWork(worker, point))
            {
            }

            busy.Signal();
        }
    }

    private bool TryWork(int worker, double[] point)
    {
        if (!answers.TryClaim(out var index)) return false;
        try
        {
            answers.Give(index, Evaluate(index, answers.FirstNumber + index, worker, point));
        }
        catch (Exception thrown)
        {
            answers.Fail(index, thrown);
        }

        return true;
    }

    private sealed record Helper(Thread Thread, ManualResetEventSlim Wake);
}
