using CsCheck;

namespace Nadir.Models.Tests.Formulas;

public class FormulaPropertyTests
{
    private const string Variables = "[variables]\na = [-9, 9]\nb = [-9, 9]\nc = [-9, 9]";

    private static readonly Gen<double> Number = Gen.Int[-900, 900].Select(n => n / 100.0);

    [Fact]
    public void A_formula_equals_the_same_arithmetic_in_csharp() => ForEach(
        200, Gen.Select(RandomFormula.Exact(4), Number.Array[3]), sample =>
        {
            var (formula, point) = sample;
            Assert.Equal(
                formula.Value(point),
                ProblemFile.Parse($"minimize = '{formula}'\n{Variables}").Problem.Evaluate(point));
        });

    [Fact]
    public void Many_constraints_keep_their_values_across_compiled_parts() => ForEach(
        6, Gen.Select(RandomFormula.Exact(4).Array[50, 400], Number.Array[3]), sample =>
        {
            var (formulas, point) = sample;
            var constraints = string.Join(",", formulas.Select(formula => $"'{formula} <= 0'"));
            var file = ProblemFile.Parse($"minimize = '{formulas[0]}'\nconstraints = [{constraints}]\n{Variables}");
            var values = new double[formulas.Length];

            Assert.Equal(
                formulas[0].Value(point),
                file.Problem.Evaluate(new Evaluation { Point = point, Constraints = values }));
            Assert.Equal(formulas.Select(formula => formula.Value(point)), values);
            Assert.Equal(values, file.SidesAt(point).Select(sides => sides.Left));
        });

    [Fact]
    public void A_formula_over_columns_equals_the_same_row_by_row() => ForEach(
        100, Gen.Select(RandomFormula.Exact(3), Number, Number.Array[1, 700]), sample =>
        {
            // The 'if' lets rows be NaN, which a fit would otherwise refuse.
            var (formula, a, b) = sample;
            var c = b.Reverse().ToArray();
            var data = new Dictionary<string, double[]> { ["b"] = b, ["c"] = c };
            var fit = Fit.FromFormula($"c = if(a < 99, {formula}, b)", data, [Variable.Real("a", -9, 9)]);
            var residuals = new double[b.Length];
            fit.Problem.Evaluate(new Evaluation { Point = [a], Residuals = residuals });

            Assert.Equal(b.Select((_, i) => c[i] - formula.Value([a, b[i], c[i]])), residuals);
        });

    [Theory]
    [InlineData("exp(a*x)")]
    [InlineData("log(a*x)")]
    [InlineData("sin(a*x)")]
    [InlineData("cos(a*x)")]
    [InlineData("x^a")]
    [InlineData("a^x")]
    [InlineData("tanh(a*x)")]
    public void Vector_functions_agree_with_scalar_ones_even_at_extremes(string formula)
    {
        double[] extremes = [0, -1, 3, 1e-320, 1e-9, 500, 700, -800, 1e6, 1e15, 1e300, -1e300];
        double[] x = [.. Enumerable.Range(1, 64).Select(i => i * 0.37), .. extremes];
        var scalar = ProblemFile.Parse($"minimize = '-{formula}'\n[variables]\na = [0, 2]\nx = [0, 1]").Problem;
        var fit = Fit.FromFormula(
            $"0 = {formula}", new Dictionary<string, double[]> { ["x"] = x }, [Variable.Real("a", 0, 2)]);
        var residuals = new double[x.Length];
        fit.Problem.Evaluate(new Evaluation { Point = [1.3], Residuals = residuals });

        Assert.All(x, (value, i) =>
        {
            var expected = scalar.Evaluate(1.3, value);
            Assert.Equal(
                expected, residuals[i], double.IsFinite(expected) ? 1e-14 * Math.Max(1, Math.Abs(expected)) : 0);
        });
    }

    // CsCheck's own seed fixes only the first sample.
    private static void ForEach<T>(int count, Gen<T> samples, Action<T> check)
    {
        var random = new PCG(1, 2024);
        for (var i = 0; i < count; i++) check(samples.Generate(random, null, out _));
    }
}
