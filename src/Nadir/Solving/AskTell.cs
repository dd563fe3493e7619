namespace Nadir;

/// <summary>
/// A search whose caller does the evaluating: ask for points, tell their values, and repeat. Given the same values it
/// is the same run as <see cref="Solver.Solve"/>. Not safe for use from several threads.
/// </summary>
public sealed class AskTell : IDisposable
{
    private readonly SearchLoop loop;
    private SolveResult? result;
    private bool isAsked;

    /// <summary>Starts a search.</summary>
    /// <param name="variables">What each point consists of.</param>
    /// <param name="algorithm">How to search; by default <see cref="Algorithms.Auto"/>.</param>
    /// <param name="options">The limits and the seed.</param>
    /// <param name="goal">Whether smaller or larger values are better.</param>
    /// <param name="constraints">The constraints whose values will be told with each point's.</param>
    /// <exception cref="InputException">There is no variable, or the algorithm's settings do not suit them.</exception>
    public AskTell(
        IEnumerable<Variable> variables,
        Algorithm? algorithm = null,
        SolveOptions? options = null,
        Goal goal = Goal.Minimize,
        IEnumerable<Constraint>? constraints = null)
    {
        var told = Objective.From(
            (_, _) =>
                throw new InvalidOperationException("Only the caller of an ask/tell search can evaluate its points."),
            constraints ?? []);
        var problem = goal == Goal.Minimize ? Problem.Minimize(told, variables) : Problem.Maximize(told, variables);
        loop = new SearchLoop(problem, algorithm, options, CancellationToken.None);
        Advance();
    }

    /// <summary>Whether a limit has been reached, so that there is nothing more to ask.</summary>
    public bool IsFinished => result is not null;

    /// <summary>
    /// The best point so far. Until the search is finished its reason reads <see cref="StopReason.Cancelled"/>.
    /// </summary>
    public SolveResult Result => result ?? loop.Snapshot(StopReason.Cancelled);

    /// <summary>
    /// The points to evaluate next; none once finished. Asking again before telling gives the same points.
    /// </summary>
    public double[][] Ask()
    {
        var points = new double[IsFinished ? 0 : loop.Wanted][];
        for (var i = 0; i < points.Length; i++)
        {
            points[i] = new double[loop.Problem.Variables.Length];
            loop.Space.Decode(loop.Batch[i], points[i]);
        }

        isAsked = !IsFinished;
        return points;
    }

    /// <summary>
    /// Gives the values of the points that were asked, in their order. NaN marks a failed evaluation.
    /// </summary>
    /// <param name="values">One value per point.</param>
    /// <param name="constraints">The first point's constraint values, then the second's, and so on.</param>
    /// <exception cref="InputException">There are too few or too many values. The points stay asked.</exception>
    /// <exception cref="InvalidOperationException">No points are asked.</exception>
    public void Tell(ReadOnlySpan<double> values, ReadOnlySpan<double> constraints = default)
    {
        if (!isAsked) throw new InvalidOperationException("There are no points to tell of: call Ask first.");
        var each = loop.Problem.Constraints.Length;
        if (values.Length != loop.Wanted || constraints.Length != loop.Wanted * each)
        {
            throw new InputException(
                $"Expected {loop.Wanted} values and {loop.Wanted * each} constraint values, " +
                $"not {values.Length} and {constraints.Length}.");
        }

        isAsked = false;
        for (var i = 0; i < values.Length; i++)
        {
            constraints.Slice(i * each, each).CopyTo(loop.Batch.Constraints(i));
            if (!loop.Record(i, values[i])) break;
        }

        Advance();
    }

    /// <summary>Ends the search. <see cref="Result"/> stays readable.</summary>
    public void Dispose()
    {
        (result, isAsked) = (Result, false);
        loop.Dispose();
    }

    private void Advance()
    {
        if (!loop.Next()) result = loop.Finish();
    }
}
