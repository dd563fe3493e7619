using Nadir.Algorithms;

namespace Nadir;

/// <summary>Finds the best inputs of a function that can only be evaluated.</summary>
public static class Solver
{
    /// <summary>Minimizes a function of real numbers within bounds, with the default algorithm.</summary>
    /// <exception cref="InputException">There are no bounds, or some are reversed or not finite.</exception>
    /// <exception cref="SolveException">The function threw.</exception>
    public static SolveResult Minimize(
        Func<ReadOnlySpan<double>, double> function,
        IEnumerable<(double Lower, double Upper)> bounds,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Solve(Problem.Minimize(function, RealsWithin(bounds)), null, options, cancellationToken);

    /// <summary>Maximizes a function of real numbers within bounds, with the default algorithm.</summary>
    /// <inheritdoc cref="Minimize" path="/exception"/>
    public static SolveResult Maximize(
        Func<ReadOnlySpan<double>, double> function,
        IEnumerable<(double Lower, double Upper)> bounds,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Solve(Problem.Maximize(function, RealsWithin(bounds)), null, options, cancellationToken);

    /// <summary>Searches until a limit is reached, and returns the best point found.</summary>
    /// <param name="problem">What to optimize.</param>
    /// <param name="algorithm">How to search; by default <see cref="Auto"/>.</param>
    /// <param name="options">The limits, the seed and the workers.</param>
    /// <param name="cancellationToken">
    /// Ends the run with the best point so far. It does not make the call throw.
    /// </param>
    /// <exception cref="InputException">The algorithm's settings do not suit each other or the problem.</exception>
    /// <exception cref="SolveException">The objective, a constraint or a callback threw.</exception>
    public static SolveResult Solve(
        Problem problem,
        Algorithm? algorithm = null,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        using var loop = new SearchLoop(problem, algorithm, options, cancellationToken);
        using var evaluator = Evaluator.For(loop);
        while (loop.Next())
        {
            try
            {
                evaluator.EvaluateBatch();
            }
            catch (Exception thrown)
            {
                loop.Abort(thrown);
            }
        }

        return loop.Finish();
    }

    /// <summary>
    /// Searches without blocking the caller. An asynchronous objective is awaited, and holds no thread.
    /// </summary>
    /// <inheritdoc cref="Solve" path="/param|/exception"/>
    public static Task<SolveResult> SolveAsync(
        Problem problem,
        Algorithm? algorithm = null,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return problem.Objective is AsyncObjective objective
            ? Task.Run(() => AwaitEvaluations(objective), CancellationToken.None)
            : Task.Factory.StartNew(
                () => Solve(problem, algorithm, options, cancellationToken),
                CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        async Task<SolveResult> AwaitEvaluations(AsyncObjective awaited)
        {
            using var loop = new SearchLoop(problem, algorithm, options, cancellationToken);
            using var evaluator = new AsyncEvaluator(loop, awaited);
            while (loop.Next())
            {
                try
                {
                    await evaluator.EvaluateBatchAsync().ConfigureAwait(false);
                }
                catch (Exception thrown)
                {
                    loop.Abort(thrown);
                }
            }

            return loop.Finish();
        }
    }

    private static IEnumerable<Variable> RealsWithin(IEnumerable<(double Lower, double Upper)> bounds) =>
        bounds.Select((range, j) => Variable.Real($"x[{j}]", range.Lower, range.Upper));
}
