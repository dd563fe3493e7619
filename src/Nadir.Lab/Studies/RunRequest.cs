namespace Nadir.Lab.Studies;

/// <summary>One run to do, as plain data that can be sent to another machine.</summary>
/// <param name="Algorithm">The algorithm as the study knows it.</param>
/// <param name="Settings">
/// Its name and settings on this problem, as <see cref="Nadir.Algorithm.Parse"/> reads them.
/// </param>
/// <param name="Problem">The problem's name or fingerprint, its dimension and instance, and the run's limits.</param>
/// <param name="Run">The run's number, from 1.</param>
/// <param name="Seed">The run's seed.</param>
internal sealed record RunRequest(AlgorithmFacts Algorithm, string Settings, ProblemFacts Problem, int Run, long Seed)
{
    /// <summary>Does the run on this thread, given the problem and the algorithm that the request names.</summary>
    /// <exception cref="OperationCanceledException">The run was cut short.</exception>
    public RunRecord Execute(Problem problem, Algorithm algorithm, CancellationToken cancellationToken)
    {
        var trace = new TraceRecorder(Problem);
        var options = new SolveOptions
        {
            MaxEvaluations = Problem.MaxEvaluations,
            TimeLimit = Problem.TimeLimit,
            Target = Problem.Target,
            Seed = Seed,
            OnImprovement = trace.Observe,
        };

        RunRecord record;
        try
        {
            record = RecordOf(Solver.Solve(problem, algorithm, options, cancellationToken), trace, null);
        }
        catch (SolveException thrown)
        {
            record = RecordOf(thrown.Result, trace, thrown.InnerException);
        }
        catch (Exception thrown)
        {
            record = RecordOfBrokenAlgorithm(trace, thrown);
        }

        // Ctrl-C also reaches a problem's program, and the failure that follows is not the run's own.
        if (record.Stop is StopReason.Cancelled or StopReason.Failed) cancellationToken.ThrowIfCancellationRequested();
        return record;
    }

    private static string? Describe(Exception? thrown) =>
        thrown is null or InputException ? thrown?.Message : $"{thrown.GetType().Name}: {thrown.Message}";

    private RunRecord RecordOf(SolveResult result, TraceRecorder trace, Exception? thrown) => new()
    {
        Algorithm = Algorithm,
        Problem = Problem,
        Run = Run,
        Seed = Seed,
        Evaluations = result.Evaluations,
        Value = result.Value,
        Violation = result.Violation,
        Stop = result.Stop,
        Failure = Describe(thrown),
        Elapsed = result.Elapsed,
        Point = result.Point,
        Trace = trace.Finish(),
    };

    // There is no result when the algorithm itself throws, so the last improvement is all that is known.
    private RunRecord RecordOfBrokenAlgorithm(TraceRecorder recorder, Exception thrown)
    {
        var trace = recorder.Finish();
        var last = trace.LastOrDefault(new Improvement(0, TimeSpan.Zero, double.NaN, IsFeasible: false));
        return new()
        {
            Algorithm = Algorithm,
            Problem = Problem,
            Run = Run,
            Seed = Seed,
            Evaluations = last.Evaluations,
            Value = last.Value,
            Violation = last.IsFeasible ? 0 : double.PositiveInfinity,
            Stop = StopReason.Failed,
            Failure = Describe(thrown),
            Elapsed = last.Elapsed,
            Trace = trace,
        };
    }
}
