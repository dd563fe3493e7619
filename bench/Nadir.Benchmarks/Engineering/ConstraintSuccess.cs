using Nadir.Algorithms;
using Nadir.Tests.Default;

namespace Nadir.Benchmarks;

internal sealed class ConstraintSuccess()
    : SuccessTable("constraints", "How often auto solves constrained problems, beside jSO")
{
    public override void Run(string[] arguments)
    {
        Header("problem", "D", "auto", "median evaluations", "auto in 100·D", "jSO");
        foreach (var problem in DesignCases.MachineParts.Concat(Cec2006Cases.All).Concat(AwkwardCases.All))
        {
            var (dimension, results) = (problem.Problem.Variables.Length, Runs(problem, 30, 20_000));
            Row(
                problem.Name, dimension, Successes(problem, results), MedianEvaluations(results),
                Successes(problem, Runs(problem, 30, 100 * dimension)),
                Successes(problem, Runs(problem, 30, 20_000, new Jso())));
        }

        Console.WriteLine();
        Header("problem", "D", "constraints", "runs of 5", "median evaluations");
        Case[] large =
        [
            DesignCases.Named("reservoir-4"), DesignCases.Named("reservoir-10"), Cec2006Cases.All[1],
            AwkwardCases.Beam(100), AwkwardCases.Beam(300), AwkwardCases.Beam(1000),
            AwkwardCases.Chain(200), AwkwardCases.Chain(600),
        ];
        foreach (var problem in large)
        {
            var results = Runs(problem, 5, budget: null);
            Row(problem.Name, problem.Problem.Variables.Length, problem.Problem.Constraints.Length,
                Successes(problem, results), MedianEvaluations(results));
        }
    }
}
