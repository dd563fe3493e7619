using System.Runtime.ExceptionServices;

namespace Nadir;

/// <summary>
/// Shares out a batch among workers, and records their answers in the batch's order, so that the run does not depend on
/// who was quickest. Any thread may claim and answer; only one at a time may record.
/// </summary>
internal sealed class Answers(SearchLoop loop)
{
    private Answer[] answers = [];
    private int count, claimed, recorded;
    private bool isOver;

    /// <summary>The number, within the run, of the batch's first evaluation.</summary>
    public long FirstNumber { get; private set; }

    /// <summary>Takes up the loop's current batch. No worker may still be busy with the last one.</summary>
    public void Open()
    {
        if (answers.Length < loop.Wanted) answers = new Answer[loop.Wanted];
        answers.AsSpan(0, loop.Wanted).Clear();
        (count, claimed, recorded, FirstNumber) = (loop.Wanted, 0, 0, loop.Evaluations);
    }

    /// <summary>Takes the next point that nobody has taken; false if there is none, or the run is ending.</summary>
    public bool TryClaim(out int index)
    {
        index = Interlocked.Increment(ref claimed) - 1;
        return index < count && !loop.IsInterrupted;
    }

    public void Give(int index, double value)
    {
        answers[index].Value = value;
        Volatile.Write(ref answers[index].IsGiven, true);
    }

    public void Fail(int index, Exception thrown)
    {
        if (thrown is OperationCanceledException && loop.IsInterrupted) return;
        Interlocked.Exchange(ref claimed, count);
        answers[index].Thrown = thrown;
        Volatile.Write(ref answers[index].IsGiven, true);
    }

    /// <summary>Records the answers up to the first that is still out.</summary>
    public void RecordReady()
    {
        while (!isOver && recorded < count && Volatile.Read(ref answers[recorded].IsGiven)) Record(recorded++);
    }

    /// <summary>
    /// Records what is left once all workers have returned. After an interruption that may have gaps.
    /// </summary>
    public void RecordRest()
    {
        for (; !isOver && recorded < count; recorded++)
        {
            if (answers[recorded].IsGiven) Record(recorded);
        }
    }

    private void Record(int index)
    {
        // Set first, so that it holds if an exception ends the run here.
        isOver = true;
        try
        {
            if (answers[index].Thrown is { } thrown) ExceptionDispatchInfo.Throw(thrown);
            isOver = !loop.Record(index, answers[index].Value);
        }
        finally
        {
            if (isOver) loop.Clock.Abandon();
        }
    }

    private struct Answer
    {
        public double Value;
        public Exception? Thrown;
        public bool IsGiven;
    }
}
