using System.Runtime.CompilerServices;
using Nadir.Algorithms;
using Nadir.Numerics;

namespace Nadir;

/// <summary>
/// One run. <see cref="Next"/> takes a batch from the algorithm; whoever evaluates it hands each value to
/// <see cref="Record"/>, in order. The budget, the best point and every reason to stop live here.
/// </summary>
internal sealed class SearchLoop : IDisposable
{
    private static readonly TimeSpan ReportInterval = TimeSpan.FromSeconds(0.1);

    private readonly Algorithm algorithm;
    private readonly IEnumerator<Batch> steps;
    private readonly long? budget;
    private readonly double sign;
    private readonly bool isConstrained;
    private readonly double[] decoded;
    private long failures, lastImprovement, nextReview = 1;
    private TimeSpan nextReport;
    private StopReason? stop;
    private NoisyAnswer? noisy;

    // Whether a value takes more than a comparison to record.
    private bool needsCare;

    public SearchLoop(Problem problem, Algorithm? algorithm, SolveOptions? options, CancellationToken cancellation)
    {
        (Problem, Options, this.algorithm) = (problem, options ?? SolveOptions.Default, algorithm ?? new Auto());
        Clock = new RunClock(Options, cancellation);
        Seed = Options.Seed ?? Seeds.Fresh();
        Random = new RandomSource(Seed);
        Space = new SearchSpace(problem.Variables);
        Best = new BestPoint(Space.Free.Length, problem.Constraints);
        Batch = Best.Batch;
        budget = Options.BudgetFor(problem);
        sign = problem.Goal == Goal.Minimize ? 1 : -1;
        needsCare = isConstrained = !problem.Constraints.IsEmpty;
        decoded = new double[problem.Variables.Length];
        steps = Proposals.Of(this.algorithm, this, budget).GetEnumerator();
    }

    public Problem Problem { get; }

    public SolveOptions Options { get; }

    public long Seed { get; }

    public RandomSource Random { get; }

    public SearchSpace Space { get; }

    public RunClock Clock { get; }

    public BestPoint Best { get; }

    public long Evaluations { get; private set; }

    /// <summary>The batch to evaluate.</summary>
    public Batch Batch { get; private set; }

    /// <summary>How many of its first points the budget allows.</summary>
    public int Wanted { get; private set; }

    /// <summary>Whether the time is up or the caller has cancelled. Safe to read from any thread.</summary>
    public bool IsInterrupted => Clock.Token.IsCancellationRequested;

    // What a result reports.
    private BestPoint Answer => noisy is { Mean.Exists: true } ? noisy.Mean : Best;

    public NoisyAnswer AnswerByMean(int capacity)
    {
        needsCare = true;
        return noisy = new NoisyAnswer(this, capacity);
    }

    /// <summary>Moves on to the next batch; false when the run is over.</summary>
    public bool Next()
    {
        while (stop is null)
        {
            if (IsInterrupted) stop = Clock.Interruption;
            else if (!steps.MoveNext()) stop = StopReason.Converged;
            else if (steps.Current is { Count: > 0 } batch) return Take(batch);
        }

        return false;
    }

    /// <summary>
    /// Counts a point of the batch, whose constraints are already written. False if the run stops there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Record(int index, double value)
    {
        Evaluations++;
        if (needsCare || !double.IsFinite(value))
        {
            RecordInFull(index, value);
        }
        else
        {
            var cost = Batch.Costs[index] = sign * value;
            if (cost < Best.Objective) Improve(index, cost, 0);
        }

        return Evaluations < nextReview || Review();
    }

    /// <summary>
    /// Ends the run on an exception from the caller's code, unless that code only heeded an interruption.
    /// </summary>
    public void Abort(Exception thrown)
    {
        if (thrown is not OperationCanceledException || !IsInterrupted || Clock.IsAbandoned)
            throw new SolveException(thrown, Snapshot(StopReason.Failed));
    }

    public SolveResult Finish()
    {
        var result = Snapshot(stop ?? StopReason.Cancelled);
        Options.Progress?.Report(Standing(result.Elapsed));
        return result;
    }

    public SolveResult Snapshot(StopReason reason) => new(Problem, algorithm)
    {
        Value = Answer.Exists ? sign * Answer.Objective : double.NaN,
        StandardError = noisy?.StandardError,
        Point = Answer.Exists ? [.. DecodeAnswer()] : [],
        Constraints = Answer.Exists ? [.. Answer.Batch.Constraints(0)] : [],
        Violation = Answer.Violation,
        Evaluations = Evaluations,
        Failures = failures,
        Stop = reason,
        Seed = Seed,
        Elapsed = Clock.Elapsed,
    };

    public void Dispose()
    {
        steps.Dispose();
        Clock.Dispose();
    }

    private bool Take(Batch batch)
    {
        Batch = batch;
        Wanted = (int)Math.Min(batch.Count, (budget ?? long.MaxValue) - Evaluations);
        Space.Box.Clamp(batch.Rows);
        return true;
    }

    private void RecordInFull(int index, double value)
    {
        var objective = double.IsFinite(value) ? sign * value : double.PositiveInfinity;
        Batch.Costs[index] = objective;
        var violation = isConstrained ? Best.Grade(Batch, index, objective) : 0;
        if (!double.IsFinite(value)) failures++;
        else if (Best.IsBeatenBy(objective, violation)) Improve(index, objective, violation);
        if (Batch == noisy?.Repeats) RecordRepeat(noisy, index);
    }

    // A mean is judged once its batch is complete, and reaches the target only by a margin that luck seldom gives.
    private void RecordRepeat(NoisyAnswer answer, int index)
    {
        answer.Add(index);
        var mean = answer.Mean;
        if (index < Wanted - 1) return;
        JudgeTarget(mean.Objective + 2 * (answer.StandardError ?? double.PositiveInfinity), mean.Violation);
        if (!answer.Record.IsBeatenBy(mean.Objective, mean.Violation)) return;
        answer.Record.Set(mean.Batch, 0, mean.Objective, mean.Violation);
        lastImprovement = Evaluations;
        Options.OnImprovement?.Invoke(Standing(Clock.Elapsed), DecodeAnswer());
    }

    private void Improve(int index, double objective, double violation)
    {
        Best.Set(Batch, index, objective, violation);
        lastImprovement = Evaluations;
        if (noisy is not null) return;
        Options.OnImprovement?.Invoke(Standing(Clock.Elapsed), DecodeAnswer());
        JudgeTarget(objective, violation);
    }

    private void JudgeTarget(double objective, double violation)
    {
        if (violation == 0 && objective <= sign * Options.Target) (stop, nextReview) = (StopReason.Target, 0);
    }

    // Judges the stops that count evaluations or time, and works out when one of them can next apply.
    private bool Review()
    {
        nextReview = budget ?? long.MaxValue;
        if (Options.Patience is { } patience)
        {
            var left = patience - (Evaluations - lastImprovement);
            if (left <= 0) stop ??= StopReason.Stalled;
            nextReview = Evaluations + Math.Min(left, nextReview - Evaluations);
        }

        if (Options is not { TimeLimit: null, Progress: null, StopWhen: null }) Watch();
        if (Evaluations == budget) stop ??= StopReason.Evaluations;
        return stop is null;
    }

    private void Watch()
    {
        var now = Clock.Tick();
        nextReview = Math.Min(nextReview, Evaluations + (Options.StopWhen is null ? Clock.Stride : 1));
        if (Options.StopWhen?.Invoke(Standing(now)) == true) stop ??= StopReason.Cancelled;
        if (now < nextReport) return;
        nextReport = now + ReportInterval;
        Options.Progress?.Report(Standing(now));
    }

    private SolveProgress Standing(TimeSpan elapsed) => new()
    {
        Evaluations = Evaluations,
        Elapsed = elapsed,
        Fraction = Math.Max((double)Evaluations / budget ?? 0, Clock.ShareOf(elapsed)),
        Value = Answer.Exists ? sign * Answer.Objective : double.NaN,
        IsFeasible = Answer.Violation == 0,
    };

    private ReadOnlySpan<double> DecodeAnswer()
    {
        if (Space.IsPlain) return Answer.Batch[0];
        Space.Decode(Answer.Batch[0], decoded);
        return decoded;
    }
}
