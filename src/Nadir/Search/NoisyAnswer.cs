namespace Nadir;

/// <summary>
/// The answer of a run whose best draw would be only its luckiest: a point that the algorithm names, valued by the mean
/// of evaluations made after it was named. The loop keeps that mean, since a run may end before the algorithm resumes.
/// </summary>
internal sealed class NoisyAnswer(SearchLoop loop, int capacity)
{
    private readonly Tally tally = new(loop.Problem.Constraints.Length);
    private readonly Batch graded = new(1, loop.Space.Free.Length, loop.Problem.Constraints.Length, 0);

    /// <summary>Copies of the named point. Each evaluation of this batch goes into the mean.</summary>
    public Batch Repeats { get; } = new(capacity, loop.Space.Free.Length, loop.Problem.Constraints.Length, 0);

    /// <summary>The last named point that gave a value, with its means.</summary>
    public BestPoint Mean { get; } = new(loop.Space.Free.Length, loop.Problem.Constraints);

    /// <summary>The standard error of the mean objective; null while it rests on fewer than two draws.</summary>
    public double? StandardError { get; private set; }

    /// <summary>The best standing that a whole batch of repeats has had.</summary>
    public BestPoint Record { get; } = new(loop.Space.Free.Length, loop.Problem.Constraints);

    /// <summary>Names a point as the answer, and returns that many repeats of it to be yielded, once or more.</summary>
    public Batch Name(ReadOnlySpan<double> point, int count)
    {
        tally.Clear();
        Repeats.Count = Math.Min(count, capacity);
        for (var i = 0; i < Repeats.Count; i++) point.CopyTo(Repeats[i]);
        return Repeats;
    }

    /// <summary>Takes in an evaluated repeat.</summary>
    public void Add(int index)
    {
        tally.Add(Repeats, index);
        if (tally.Count < (Mean.Exists ? 2 : 1)) return;

        Repeats[index].CopyTo(graded[0]);
        tally.Constraints.CopyTo(graded.Constraints(0));
        graded.Costs[0] = tally.Objective;
        var violation = tally.Constraints.IsEmpty ? 0 : Mean.Grade(graded, 0, tally.Objective);
        Mean.Set(graded, 0, tally.Objective, violation);
        StandardError = tally.Count > 1 ? Math.Sqrt(tally.Variance / tally.Count) : null;
    }
}
