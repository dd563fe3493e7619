using Nadir.Cluster.Wire;
using Nadir.Models;
using Nadir.Models.Programs;

namespace Nadir.Cluster.Calling;

/// <summary>Makes a copy of a problem that looks the same to the search, but is evaluated by the workers.</summary>
internal static class RemoteProblem
{
    public static Problem Of(Problem problem, ProblemKey key, Courier courier)
    {
        var numbers = (long)problem.Variables.Length + problem.Constraints.Length + problem.Objective.ResidualCount;
        if (numbers > Protocol.MostNumbers)
            throw new InputException(
                $"An evaluation of '{key.Name}' has {numbers} numbers; a cluster's limit is {Protocol.MostNumbers}.");

        Objective objective = new RemoteObjective(problem, key, courier);
        if (problem.Objective is ProgramObjective program)
        {
            var own = program.WithOwnCache();
            (own.Runner, objective) = (new RemoteRunner(key, courier), own);
        }

        var copy = problem.With(objective);

        // Constraints added to a program's are formulas like its own, and stay here with them.
        foreach (var k in Enumerable.Range(0, problem.Constraints.Length).Skip(copy.Constraints.Length))
            copy = copy.SubjectTo(point => AddedConstraint(problem, k, point), problem.Constraints[k]);
        return copy;
    }

    private static double AddedConstraint(Problem problem, int index, ReadOnlySpan<double> point)
    {
        var values = new double[problem.Constraints.Length];
        problem.EvaluateAddedConstraints(point, values);
        return values[index];
    }

    private sealed class RemoteObjective(Problem problem, ProblemKey key, Courier courier) : Objective
    {
        public override IReadOnlyList<Constraint> Constraints => problem.Constraints;

        public override int ResidualCount => problem.Objective.ResidualCount;

        public override bool IsCostly => problem.Objective.IsCostly;

        public override double Evaluate(in Evaluation evaluation)
        {
            var wantsResiduals = !evaluation.Residuals.IsEmpty;
            var order = new EvaluationOrder(
                [.. evaluation.Point], evaluation.Number, evaluation.RunSeed, evaluation.IsNoisy, wantsResiduals)
            {
                Problem = key,
            };
            var answer = courier.Send<EvaluationAnswer>(order, evaluation.CancellationToken);
            answer.Constraints.CopyTo(evaluation.Constraints);
            answer.Residuals.CopyTo(evaluation.Residuals);
            return answer.Value;
        }
    }

    private sealed class RemoteRunner(ProblemKey key, Courier courier) : IProgramRunner
    {
        public Reply Run(double[] point, CancellationToken cancellation) =>
            courier.Send<ProgramAnswer>(new ProgramOrder(point) { Problem = key }, cancellation).ToReply();

        public void Dispose()
        {
            // The programs are the workers' to end.
        }
    }
}
