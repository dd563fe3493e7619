using Nadir.Algorithms;
using static Nadir.Tests.Default.Case;

namespace Nadir.Tests.Default;

/// <summary>
/// Constraints, fits and noise, crossed at random with awkward variables, values, batches and limits.
/// </summary>
public class HostileSearchTests
{
    private static readonly double[] Oddities =
        [double.NaN, 1 / 0.0, -1 / 0.0, double.MaxValue, -double.MaxValue, 1e200, 1e-320, 0];

    [Fact]
    public void Every_run_ends_in_order_and_every_point_is_allowed()
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var random = new RandomSource(seed);
            var variables = Enumerable.Range(0, 1 + random.Index(5)).Select(j => AnyVariable($"x{j}", random))
                .ToArray();
            var (clock, budget) = (new ManualClock(), (int)Math.Pow(1500, random.Uniform()));
            var objective = new Hostile(variables, clock, random);
            var problem = Problem.Minimize(objective, variables);
            SolveOptions options = seed % 5 == 0
                ? new() { Seed = seed, TimeLimit = TimeSpan.FromSeconds(budget), TimeProvider = clock }
                : new() { Seed = seed, MaxEvaluations = budget };

            var result = Solver.Solve(
                random.Uniform() < 0.3
                    ? problem.AsNoisy()
                    : problem, new Auto { Batch = seed % 3 == 0 ? 7 : 1 }, options);

            Assert.True(result.Evaluations == budget || result.Stop == StopReason.Converged, $"Seed {seed}: {result}");
            Assert.True(!result.HasValue || double.IsFinite(result.Value), $"Seed {seed}: {result}");
        }
    }

    private static Variable AnyVariable(string name, RandomSource random) => random.Index(12) switch
    {
        0 => Variable.Integer(name, 0, 1),
        1 => Variable.Integer(name, -1e9, 1e9),
        2 => Variable.LogInteger(name, 1, 500),
        3 => Variable.Choice(name, -3, 0.5, 8),
        4 => Variable.Log(name, 1e-30, 1e30),
        5 => Variable.Real(name, -1e150, 1e150),
        6 => Variable.Real(name, 1e9, 1e9 + 1e-5),
        7 => Variable.Real(name, 0, 1e-200),
        _ => Variable.Real(name, -5, 5),
    };

    // Each output is smooth, except beyond a threshold of its own, where it takes an odd value.
    private sealed class Hostile(Variable[] variables, ManualClock clock, RandomSource random) : Objective
    {
        private readonly (double Threshold, double Value)[] faults =
            [.. Enumerable.Range(0, 6)
                .Select(_ => (3 * random.Uniform() - 0.2, Oddities[random.Index(Oddities.Length)]))];

        public override IReadOnlyList<Constraint> Constraints { get; } =
            [.. new[] { Constraint.Inequality("a"), Constraint.Equality("b", 0), Constraint.Inequality("c") }
                .Take(random.Index(4))];

        public override int ResidualCount { get; } = random.Index(4);

        public override double Evaluate(in Evaluation evaluation)
        {
            clock.Advance(TimeSpan.FromSeconds(1));
            var x = evaluation.Point;
            var sum = 0.0;
            for (var j = 0; j < x.Length; j++) Assert.True(variables[j].Allows(x[j]));
            for (var k = 0; k < Constraints.Count; k++) evaluation.Constraints[k] = Output(x, 3 + k);
            for (var i = 0; i < ResidualCount; i++)
            {
                sum += Square(Output(x, i));
                if (!evaluation.Residuals.IsEmpty) evaluation.Residuals[i] = Output(x, i);
            }

            return ResidualCount > 0 ? sum : Output(x, 0);
        }

        private double Output(ReadOnlySpan<double> x, int k)
        {
            var j = k % x.Length;
            var place = (x[j] - variables[j].Lower) / (variables[j].Upper - variables[j].Lower);
            return place > faults[k].Threshold
                ? faults[k].Value
                : Sum(x, (i, value) => Math.Cos(i + k) * value) + place * place - 1;
        }
    }
}
