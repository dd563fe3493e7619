using CsCheck;

namespace Nadir.Tests;

public class VariableTests
{
    private static readonly Gen<Variable> AnyVariable = Gen.OneOf(
        Gen.Select(
            Gen.Double[-1e6, 1e6], Gen.Double[0, 1e6], (lower, width) => Variable.Real("v", lower, lower + width)),
        Gen.Select(Gen.Double[1e-12, 1], Gen.Double[1, 1e12], (lower, upper) => Variable.Log("v", lower, upper)),
        Gen.Select(Gen.Double[1e-12, 1], Gen.Double[1, 1e12], (upper, lower) => Variable.Log("v", -lower, -upper)),
        Gen.Select(
            Gen.Double[-1e3, 1e3],
            Gen.Double[1, 1e3],
            (lower, width) => Variable.Integer("v", lower, lower + width + 0.5)),
        Gen.Select(Gen.Int[1, 9], Gen.Int[9, 1_000_000], (lower, upper) => Variable.LogInteger("v", lower, upper)),
        Gen.Select(
            Gen.Double[-10, 10],
            Gen.Double[0, 10],
            Gen.Double[1e-3, 3],
            (lower, width, step) => Variable.Stepped("v", lower, lower + width, step)),
        Gen.Double[-100, 100].HashSet[1, 6].Select(choices => Variable.Choice("v", choices)));

    [Fact]
    public void Decoding_gives_allowed_values_in_order_and_reaches_both_bounds() =>
        Seeded(Gen.Select(AnyVariable, Gen.Double[0, 1], Gen.Double[0, 1]), sample =>
        {
            var (variable, a, b) = sample;
            double low = Decode(variable, Math.Min(a, b)), high = Decode(variable, Math.Max(a, b));
            Assert.True(variable.Allows(low) && variable.Allows(high) && low <= high, $"{variable}: {low}, {high}");
            Assert.Equal((variable.Lower, variable.Upper), (Decode(variable, 0), Decode(variable, 1)));
        });

    [Fact]
    public void Any_allowed_start_is_evaluated_exactly() =>
        Seeded(Gen.Select(AnyVariable, Gen.Double[0, 1]), sample =>
        {
            var start = Decode(sample.Item1, sample.Item2);
            var problem = Problem.Minimize(x => x[0], [sample.Item1.StartingAt(start)]);
            Assert.Equal(start, Solver.Solve(problem, Algorithm.Parse("random"), new() { MaxEvaluations = 1 }).Value);
        });

    [Fact]
    public void Each_discrete_value_owns_an_equal_slice()
    {
        Variable[] variables =
            [Variable.Integer("v", 1, 4), Variable.Stepped("v", 0, 0.35, 0.1), Variable.Choice("v", 9, 1, 100, 2)];
        foreach (var variable in variables)
            Assert.Equal(
                [100, 100, 100, 100],
                Enumerable.Range(0, 400).CountBy(n => Decode(variable, (n + 0.5) / 400)).Select(pair => pair.Value));
    }

    [Fact]
    public void Decimal_steps_give_the_numbers_one_would_type()
    {
        Assert.Equal(0.3, Variable.Stepped("v", 0, 1, 0.1).Nearest(0.31));
        Assert.Equal(0.7, Variable.Stepped("v", 0.1, 0.7, 0.2).Upper);
        Assert.Equal(0.3, Variable.Stepped("v", 0, 0.39, 0.1).Upper);
    }

    [Fact]
    public void What_cannot_be_searched_is_refused_by_name()
    {
        (Func<object> Make, string Cause)[] cases =
        [
            (() => Variable.Real("v", 2, 1), "reversed bounds"),
            (() => Variable.Real("v", 0, double.PositiveInfinity), "finite bounds"),
            (() => Variable.Real("v", double.NaN, 1), "finite bounds"),
            (() => Variable.Log("v", -1, 1), "must not include zero"),
            (() => Variable.Integer("v", 0.2, 0.8), "no whole number"),
            (() => Variable.Integer("v", 0, 1e17), "too large"),
            (() => Variable.Stepped("v", 0, 1, 0), "step above zero"),
            (() => Variable.Choice("v", "a", "a"), "twice"),
            (() => Variable.Choice("v", 1, double.NaN), "finite"),
            (() => Variable.Real("v", 0, 1).StartingAt(2), "outside its bounds"),
            (() => Variable.Integer("v", 0, 5).StartingAt(2.4), "nearest value it takes is 2"),
            (() => Problem.Minimize(x => x[0], [Variable.Fixed("v", 1), Variable.Fixed("v", 2)]), "Two variables"),
        ];

        foreach (var (make, cause) in cases)
            Assert.Matches($"(?=.*'v').*{cause}", Assert.Throws<InputException>(make).Message);
    }

    // CsCheck seeds only its first sample, so the samples are drawn from one seeded generator instead.
    private static void Seeded<T>(Gen<T> generator, Action<T> property)
    {
        var random = new PCG(1, 1);
        for (var sample = 0; sample < 1000; sample++) property(generator.Generate(random, null, out _));
    }

    private static double Decode(Variable variable, double share)
    {
        var (space, point) = (new SearchSpace([variable]), new double[1]);
        if (variable.IsFixed) return variable.Lower;
        var (lower, upper) = (space.Box.LowerValues[0], space.Box.UpperValues[0]);
        space.Decode([share == 1 ? upper : Math.Min(upper, lower + share * (upper - lower))], point);
        return point[0];
    }
}
