using Nadir.Suites.Cec;
using Nadir.Suites.Functions;

namespace Nadir.Suites.Tests;

public class FunctionTests
{
    [Fact]
    public void The_cosine_of_a_huge_angle_is_that_of_the_C_library()
    {
        var random = new Random(1);
        for (var exponent = -3.0; exponent < 40; exponent += 0.02)
        {
            var z = (random.NextDouble() - 0.5) * Math.Pow(10, exponent);
            Assert.Equal(1 - Math.Cos(Math.Tau * z), Rugged.Ripples(Coordinates.Start([z])), 1e-14);
        }
    }

    [Fact]
    public void A_composition_keeps_its_digits_where_the_weights_fade_away()
    {
        // Both components have one value everywhere, so every weighted mean of them is that value.
        var level = new Composition.Component(new("level", (_, _) => _ => 1.2345), Sigma: 1, Lambda: 1, Offset: 0);
        var blend = Composition.Of(level, level).Place(new(1, _ => [0], null, null), 0);
        for (var exponent = 700.0; exponent < 750; exponent += 0.5)
            Assert.Equal(1.2345, blend(Coordinates.Start([Math.Sqrt(2 * exponent)])), 1e-14);
    }

    [Fact]
    public void Weierstrass_and_Katsuura_equal_their_plain_series()
    {
        var random = new Random(1);
        var twelfths = Enumerable.Range(-8, 17).Select(k => k / 12.0);
        foreach (var t in twelfths.Concat(Coefficients.Each(200, _ => 4 * random.NextDouble() - 2)))
        {
            var waves = Enumerable.Range(0, 21)
                .Sum(k => Math.Pow(0.5, k) * (Math.Cos(Math.Tau * Math.Pow(3, k) * (t + 0.5)) + 1));
            var teeth = Enumerable.Range(1, 32).Select(j => Math.Pow(2, j))
                .Sum(n => Math.Abs(n * t - Math.Floor(n * t + 0.5)) / n);
            Assert.Equal(waves, Rugged.Weierstrass(Coordinates.Start([t])), 1e-10);
            Close.Equal(
                10 * Math.Pow(1 + teeth, 10) - 10, Rugged.Katsuura(1)(Coordinates.Start([t])), "Katsuura", 1e-13);
        }
    }

    [Fact]
    public void An_infinite_coordinate_gives_infinity_even_beside_NaN() =>
        Assert.Equal(double.PositiveInfinity,
            BenchmarkCatalog.Find("bbob/f5").Create(2).Problem.Evaluate(double.NaN, double.NegativeInfinity));

    [Fact]
    public void A_matrix_product_has_the_bits_of_the_plain_loop_at_every_size()
    {
        var random = new Random(1);
        for (var size = 1; size <= 72; size++)
        {
            var (matrix, x) = (new Matrix(size, (_, _) =>
                random.NextDouble() - 0.5), Coefficients.Each(size, _ => random.NextDouble()));
            Assert.Equal(
                Coefficients.Each(size, i => x.Select((value, j) => value * matrix[i, j]).Sum()), matrix.Times(x));
        }
    }
}
