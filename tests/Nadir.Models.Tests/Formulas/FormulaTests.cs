using System.Globalization;

namespace Nadir.Models.Tests.Formulas;

public class FormulaTests
{
    private static readonly double[] Point = [2, -3, 10, 20, 30];

    [Theory]
    [InlineData("1 + 2*3 - 8/4/2", 6)]
    [InlineData("1/2", 0.5)]
    [InlineData("-a^2", -4)]
    [InlineData("a^3^a", 512)]
    [InlineData("a**-a", 0.25)]
    [InlineData("b^3 + b^-2*9 + b^0", -25)]
    [InlineData("a - -b - +b", 2)]
    [InlineData(".5 + 1E-3 + 2.e1", 20.501)]
    [InlineData("a×3 − b·a ÷ 4 – 1e−1", 7.4)]
    [InlineData("b² + a⁻¹ + a¹⁰", 1033.5)]
    [InlineData("cos(π) + log(e^a) + log10(x[1])", 2)]
    [InlineData("round(a + 0.5) + round(b + 0.5)*10", -27)]
    [InlineData("mod(b, a) + floor(b/a) + ceil(b/a) + trunc(b/a) + sign(b)", -4)]
    [InlineData("atan2(a, 0)*2/pi + hypot(b, 4)", 6)]
    [InlineData("if(a < b, 1, 2) + if(a ≥ 2 and not b ≠ -3, 10, 20)", 12)]
    [InlineData("if(a > 0 or b > 0 and b > 1, 1, 0)", 1)]
    [InlineData("if((a > 0 or b > 0) and (b + 1)*2 > 1, 1, 0)", 0)]
    [InlineData("if(b > 0, sqrt(b), 7)", 7)]
    [InlineData("sum(i*x[i] for i in 1..3)", 140)]
    [InlineData("sum(prod(x[j] for j in i+1..3) for i in 1..3)", 631)]
    [InlineData("sum(if(i > 1 and x[i-1] > 0, x[i] - x[i-1], 0) for i in 1..3)", 20)]
    [InlineData("sum(sum(a for a in 1..a) + a for a in 1..2) + a", 9)]
    [InlineData("max(x) + min(a, b, x) + sum(x) + max(-x[i] for i in 1..3)", 77)]
    [InlineData("x[a] + `a`", 22)]
    [InlineData("x[b]", double.NaN)]
    [InlineData("max(sqrt(b), a)", double.NaN)]
    [InlineData("a/0", double.PositiveInfinity)]
    public void A_formula_has_its_value(string formula, double expected) =>
        Assert.Equal(expected, Parse(formula).Evaluate(Point), 1e-12);

    [Theory]
    [InlineData("", "empty")]
    [InlineData("a +", "found the end of the formula")]
    [InlineData("(a", "Expected ')'")]
    [InlineData("2a", "To multiply, write '*'")]
    [InlineData("a(b + 1)", "To multiply")]
    [InlineData("0,5*a", "Decimals take a point")]
    [InlineData("sqr(a)", "Did you mean 'sqrt'?")]
    [InlineData("exp + 1", "exp(...)")]
    [InlineData("atan2(a)", "takes 2 arguments, not 1")]
    [InlineData("if(1 > 2, nothing, a)", "Unknown name 'nothing'")]
    [InlineData("if(a, 1, 2)", "Expected a condition")]
    [InlineData("(a < b)*2", "A condition is not a number")]
    [InlineData("if(1 < a < 3, 1, 0)", "with 'and'")]
    [InlineData("if(a = 1, 1, 0)", "'=='")]
    [InlineData("a <= b", "must give a number")]
    [InlineData("x[0]", "no element 0: its indices run from 1 to 3")]
    [InlineData("sum(x[i+1] for i in 1..3)", "no element 4")]
    [InlineData("x[1.5]", "no element 1.5")]
    [InlineData("x + 1", "is an array")]
    [InlineData("a[1]", "not an array")]
    [InlineData("sum(i for i in 1..a)", "must be constants")]
    [InlineData("sum(i for i in 1..3) + i", "Unknown name 'i'")]
    [InlineData("min(i for i in 2..1)", "is empty")]
    [InlineData("1e999", "too large")]
    [InlineData("a % 2", "mod(a, b)")]
    [InlineData("`a", "never closed")]
    public void A_fault_is_named(string formula, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Parse(formula)).Message);

    [Fact]
    public void A_refusal_points_at_the_fault() => Assert.Equal(
        "problem.toml, line 1: Unknown name 'A'.\n    1 + A*b\n        ^",
        Assert.Throws<InputException>(() => Parse("1 + A*b")).Message.Replace(" Did you mean 'a'?", ""));

    [Theory]
    [InlineData("e")]
    [InlineData("pi")]
    [InlineData("gamma")]
    [InlineData("max")]
    [InlineData("in")]
    [InlineData("not")]
    [InlineData("if")]
    [InlineData("τ₁")]
    public void A_users_name_wins_over_a_built_in_one(string name) =>
        Assert.Equal(
            11,
            ProblemFile.Parse($"minimize = '{name} + max({name}, 1)*2 + 2'\n[variables]\n'{name}' = [0, 9]")
                .Problem.Evaluate(3));

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void The_locale_changes_nothing(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            Assert.Equal(3.025, Parse("1.5*a + 2.5e-2").Evaluate(Point));
            Assert.Contains("no element -1.5", Assert.Throws<InputException>(() => Parse("x[-1.5]")).Message);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData(10, "")]
    [InlineData(3000, "")]
    [InlineData(3000, "constraints = ['x[1] <= max(x[i]^2 for i in 1..n)']")]
    public void Evaluation_allocates_nothing(int count, string constraints)
    {
        var problem = ProblemFile.Parse(
            $"minimize = 'sum(x[i]^2 for i in 1..n)'\n{constraints}\ndefine.n = {count}\n" +
            "variables.x = { min = 0, max = 1, count = 'n' }").Problem;
        var evaluation =
            new Evaluation { Point = new double[count], Constraints = new double[problem.Constraints.Length] };
        problem.Evaluate(evaluation);

        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 0; i < 20; i++) problem.Evaluate(evaluation);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Compiled_code_never_reads_beyond_a_short_point() =>
        Assert.Throws<ArgumentOutOfRangeException>(
            () => Parse("x[3]").Objective.Evaluate(new Evaluation { Point = [1, 2, 3, 4] }));

    private static Problem Parse(string formula) => ProblemFile.Parse(
        $"minimize = '{formula}'\n[variables]\na = [-9, 9]\nb = [-9, 9]\nx = {{ min = 0, max = 99, count = 3 }}")
        .Problem;
}
