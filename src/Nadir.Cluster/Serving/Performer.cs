using Nadir.Cluster.Wire;
using Nadir.Lab.Studies;
using Nadir.Models;
using Nadir.Models.Programs;

namespace Nadir.Cluster.Serving;

/// <summary>Carries out orders, each on the thread of its slot.</summary>
internal sealed class Performer(Repertoire repertoire)
{
    /// <exception cref="OperationCanceledException">The answer is no longer wanted.</exception>
    public Answer Perform(Order order, int slot, CancellationToken cancellation)
    {
        try
        {
            var problem = repertoire.Find(order.Problem);
            return order switch
            {
                RunOrder run => Run(problem, run.ToRequest(), slot, cancellation),
                EvaluationOrder evaluation => Evaluate(problem, evaluation, slot, cancellation),
                ProgramOrder trial when problem.Objective is ProgramObjective program =>
                    ProgramAnswer.Of(program.Runner.Run(Checked(trial.Point, problem), cancellation)),
                _ => new Refused($"its '{order.Problem.Name}' is no program"),
            };
        }
        catch (Exception lack) when (lack is InputException or IOException)
        {
            return new Refused(lack.Message.TrimEnd('.'));
        }
    }

    // A point fills in the program's arguments, so it may hold only what the worker's own file allows.
    private static double[] Checked(double[] point, Problem problem) =>
        point.Length == problem.Variables.Length
        && problem.Variables.Zip(point).All(pair => pair.First.Allows(pair.Second))
            ? point
            : throw new InputException("it was sent a point that its problem does not allow");

    private static Answer Evaluate(Problem problem, EvaluationOrder order, int slot, CancellationToken cancellation)
    {
        var point = Checked(order.Point, problem);
        var constraints = new double[problem.Constraints.Length];
        var residuals = new double[order.WantsResiduals ? problem.Objective.ResidualCount : 0];
        try
        {
            var value = problem.Evaluate(new Evaluation
            {
                Point = point,
                Constraints = constraints,
                Residuals = residuals,
                Number = order.Number,
                RunSeed = order.RunSeed,
                IsNoisy = order.IsNoisy,
                Worker = slot,
                CancellationToken = cancellation,
            });
            return new EvaluationAnswer(value, constraints, residuals);
        }
        catch (Exception thrown) when (!cancellation.IsCancellationRequested)
        {
            return Thrown.Of(thrown);
        }
    }

    private RunAnswer Run(Problem problem, RunRequest request, int slot, CancellationToken cancellation)
    {
        var algorithm = repertoire.AlgorithmOf(request);
        if (!problem.Objective.IsCostly) return RunAnswer.Of(request.Execute(problem, algorithm, cancellation));

        // A program that cannot start is this machine's fault. As failed runs, it would soon eat the whole study.
        problem = CostlyProblem.ForOneRun(problem, slot);
        StartWatch? watch = null;
        if (problem.Objective is ProgramObjective copy) copy.Runner = watch = new StartWatch(copy.Runner);
        var record = request.Execute(problem, algorithm, cancellation);
        return watch?.Fault is { } fault ? throw fault : RunAnswer.Of(record);
    }

    private sealed class StartWatch(IProgramRunner runner) : IProgramRunner
    {
        public IOException? Fault { get; private set; }

        public Reply Run(double[] point, CancellationToken cancellation)
        {
            try
            {
                return runner.Run(point, cancellation);
            }
            catch (IOException fault)
            {
                Fault = fault;
                throw;
            }
        }

        public void Dispose() => runner.Dispose();
    }
}
