using Nadir.Models;

namespace Nadir.Lab.Studies;

/// <summary>Keeps apart the runs that share a costly problem.</summary>
internal static class CostlyProblem
{
    /// <summary>
    /// A program gets a cache of its own, or runs with one seed would have each other's points for free. Any other
    /// objective gets the worker's number, or runs that go at once would all be worker 0 and share its scratch files.
    /// </summary>
    public static Problem ForOneRun(Problem problem, int worker)
    {
        var hasAddedConstraints = problem.Constraints.Length > problem.Objective.Constraints.Count;
        Objective objective = problem.Objective is ProgramObjective program && !hasAddedConstraints
            ? program.WithOwnCache()
            : new AsWorker(problem, worker);
        return problem.With(objective);
    }

    private sealed class AsWorker(Problem problem, int worker) : Objective
    {
        public override IReadOnlyList<Constraint> Constraints => problem.Constraints;

        public override int ResidualCount => problem.Objective.ResidualCount;

        public override bool IsCostly => true;

        public override double Evaluate(in Evaluation evaluation) =>
            problem.Evaluate(evaluation with { Worker = worker });
    }
}
