using Nadir.Models.Programs;

namespace Nadir.Models.Journals;

/// <summary>
/// Decides how a run begins from a journal. It rehearses the last run with the present problem and options, paying for
/// nothing. If that proposes the journal's points again and reaches its best, the run goes on; otherwise a new one
/// starts at the best point. So no list of the settings that matter has to be kept.
/// </summary>
internal sealed class Resumption(Problem problem, JournalHistory history)
{
    private readonly ProgramObjective? program = problem.Objective as ProgramObjective;
    private (double[] Point, Standing Standing)? best;

    /// <summary>The journal's best point that the variables still allow.</summary>
    public double[]? BestPoint => best?.Point;

    /// <summary>
    /// The tries that still count. A timeout does not under a longer one, nor an answer that lacks an output.
    /// </summary>
    public static Ledger LedgerOf(JournalHistory history, ProgramObjective program)
    {
        var ledger = new Ledger { IsReplay = true };
        foreach (var entry in history.Entries)
        {
            if (Counts(entry.Attempt.Reply, program)) ledger.Open(entry.Point).Attempts.Add(entry.Attempt);
        }

        return ledger;
    }

    /// <summary>Finds the best point, and tells whether the last run can go on.</summary>
    public bool Rehearse(Algorithm? algorithm, SolveOptions options, CancellationToken cancellation)
    {
        program?.IsRehearsing = true;
        try
        {
            FindBest();
            return history.LastRun is { IsClosed: false } run && (options.Seed ?? run.Seed) == run.Seed
                && (run.Start is null || Allows(run.Start))
                && !history.Trail.Any(IsReopened)
                && Repeats(run, algorithm, options, cancellation);
        }
        finally
        {
            program?.IsRehearsing = false;
        }
    }

    private static bool Counts(Reply reply, ProgramObjective program) => reply.Timeout is { } seconds
        ? program.Program.Timeout?.TotalSeconds <= seconds
        : reply.Failure is not null || program.Accepts(reply);

    // Whether an evaluation that was over would now be tried again, which may take the run elsewhere.
    private bool IsReopened(JournalHistory.Entry entry)
    {
        if (program is null || entry.Attempt.IsRetried || program.Accepts(entry.Attempt.Reply)) return false;
        var attempts = program.Ledger.Find(entry.Point)?.Attempts ?? [];
        return attempts.Count <= program.Program.Retries && !attempts.Exists(attempt => program.Accepts(attempt.Reply));
    }

    private bool Allows(double[] point) =>
        problem.Variables.Zip(point).All(pair => pair.First.Nearest(pair.Second) == pair.Second);

    private void FindBest()
    {
        var constraints = new double[problem.Constraints.Length];
        foreach (var (_, point, attempt) in history.Entries.Where(entry => Allows(entry.Point)))
        {
            var value = problem.Evaluate(new Evaluation
            {
                Point = point,
                Constraints = constraints,
                RunSeed = attempt.RunSeed,
                Number = attempt.Number,
                IsNoisy = problem.IsNoisy,
            });
            var violation = problem.Constraints.Zip(constraints).Sum(pair => pair.First.Violation(pair.Second));
            var standing = StandingOf(violation, value);
            if (double.IsFinite(value) && (best is null || standing.Beats(best.Value.Standing)))
                best = (point, standing);
        }
    }

    private bool Repeats(
        JournalHistory.Run run, Algorithm? algorithm, SolveOptions options, CancellationToken cancellation)
    {
        var witness = new Witness(problem, history.Trail);
        var watched = problem.With(witness);
        if (run.Start is not null) watched = watched.StartingAt(run.Start);

        // Without the target and the patience, since other workers may have gone past the point where those ended it.
        var limits = new SolveOptions
        {
            MaxEvaluations = options.BudgetFor(problem),
            TimeLimit = options.TimeLimit,
            TimeProvider = options.TimeProvider,
            Seed = run.Seed,
            StopWhen = _ => witness.HasStrayed || witness.HasSeenAll,
        };
        var result = Solver.Solve(watched, algorithm, limits, cancellation);
        var fallsShort = !problem.IsNoisy && best?.Standing.Beats(StandingOf(result.Violation, result.Value)) == true;
        return witness.HasSeenAll && !witness.HasStrayed && !fallsShort;
    }

    private Standing StandingOf(double violation, double value) =>
        new(violation, problem.Goal == Goal.Minimize ? value : -value);

    private readonly record struct Standing(double Violation, double Cost)
    {
        public bool Beats(Standing other) =>
            Violation < other.Violation || (Violation == other.Violation && Cost < other.Cost);
    }

    /// <summary>
    /// Evaluates the problem, and compares each point with the one that the journal has in its place.
    /// </summary>
    private sealed class Witness(Problem problem, IEnumerable<JournalHistory.Entry> trail) : Objective
    {
        private readonly Dictionary<long, double[]> awaited =
            trail.GroupBy(entry => entry.Attempt.Number).ToDictionary(tries => tries.Key, tries => tries.First().Point);

        public bool HasStrayed { get; private set; }

        public bool HasSeenAll => awaited.Count == 0;

        public override IReadOnlyList<Constraint> Constraints => problem.Constraints;

        public override int ResidualCount => problem.Objective.ResidualCount;

        public override bool IsCostly => problem.Objective.IsCostly;

        public override double Evaluate(in Evaluation evaluation)
        {
            if (awaited.Remove(evaluation.Number, out var point)) HasStrayed |= !evaluation.Point.SequenceEqual(point);
            return problem.Evaluate(evaluation);
        }
    }
}
