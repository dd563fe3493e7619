using static System.Math;

namespace Nadir.Suites.Tests;

public class ClassicTests
{
    private static readonly double[] FdoShifts = [-30, -3, -30, -30, -15, -75, -0.25, -300, -2, 0, -400, -30, -10];
    private static readonly double[] Bounds = [100, 10, 100, 100, 30, 100, 1.28, 500, 5.12, 32, 600, 50, 50];

    public static TheoryData<int> Numbers => [.. Enumerable.Range(1, 13)];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void Classic_and_fdo_functions_equal_their_textbook_formulas(int number)
    {
        var random = new Random(number);
        foreach (var dimension in new[] { 2, 8, 9, 17, 30 })
        {
            var classic = BenchmarkCatalog.Find($"classic/f{number}").Create(dimension).Problem;
            var fdo = BenchmarkCatalog.Find($"fdo/tf{number}").Create(dimension).Problem;
            Assert.All(classic.Variables.Concat(fdo.Variables), v =>
                Assert.Equal((-Bounds[number - 1], Bounds[number - 1]), (v.Lower, v.Upper)));
            foreach (var reach in new[] { 1, 1, 0.1, 0.01 })
            {
                double[] x = [.. classic.Variables.Select(v => reach * v.Upper * (2 * random.NextDouble() - 1))];
                Close.Equal(Textbook(number, x), classic.Evaluate(x), $"f{number}", 1e-12);
                Close.Equal(Textbook(number, [.. x.Select(t => t - FdoShifts[number - 1])]), fdo.Evaluate(x),
                    $"tf{number}", 1e-11);
            }
        }
    }

    [Fact]
    public void The_shift_of_tf8_exposes_a_deeper_valley()
    {
        var tf8 = BenchmarkCatalog.Find("fdo/tf8").Create();
        Assert.Equal(-7150.743, tf8.OptimalValue, 5e-4);
        Assert.Equal(417.066, tf8.OptimalPoint[0], 5e-4);
    }

    [Fact]
    public void Only_the_unmoved_functions_have_their_optimum_at_the_centre()
    {
        var classic = BenchmarkCatalog.Select("classic");
        Assert.Equal("classic/f8", Assert.Single(classic, f => !f.Create().IsCentred).Name);
        Assert.DoesNotContain(classic, f => f.Create(instance: 1).IsCentred);
        Assert.Equal("fdo/tf10", Assert.Single(BenchmarkCatalog.Select("fdo"), f => f.Create().IsCentred).Name);
    }

    [Theory]
    [InlineData("classic/f7")]
    [InlineData("fdo/tf7")]
    public void Noise_is_uniform_and_belongs_to_the_seed(string name)
    {
        var quartic = BenchmarkCatalog.Find(name).Create();
        double[] Noise(long seed) => [.. Enumerable.Range(0, 2000).Select(number =>
            quartic.Problem.Evaluate(
                new Evaluation { Point = quartic.OptimalPoint.AsSpan(), RunSeed = seed, Number = number }))];

        Assert.Equal(Noise(1), Noise(1));
        Assert.Empty(Noise(1).Intersect(Noise(2)));
        Assert.All(Noise(1).CountBy(u => (int)Floor(4 * u)), quarter => Assert.InRange(quarter.Value, 420, 580));
        Assert.False(quartic.Problem.IsNoisy);
    }

    [Fact]
    public void Upbo_functions_meet_their_check_values()
    {
        double[] expected =
        [
            739396235.4, 22.8855873, 303268.232, 71.76104244, -0.9415641575, 25.97673592, 3869.715391,
            15.44338719, 378.6722246, 18.75415821, 229.6885245, 18.83030769, 50.63622387, 1273.793675, 79.9782457,
            12.89875963, 1.481985185, 77.94131181, 37.60586416, 21.58009007,
        ];
        Assert.All(BenchmarkCatalog.Select("upbo"), (function, k) =>
        {
            var variables = function.Create().Problem.Variables;
            double[] x =
                k == 4 ? [3, 3] : [.. variables.Select((v, j) => v.Upper * (j + 1) / (2 * variables.Length + 1))];
            Close.Equal(expected[k], function.Create().Problem.Evaluate(x), function.Name, 1e-8);
        });
    }

    private static double Textbook(int number, double[] x)
    {
        var (d, y) = (x.Length, Array.ConvertAll(x, t => 1 + (t + 1) / 4));
        double Sum(Func<int, double> term, int less = 0) => Enumerable.Range(0, d - less).Sum(term);
        double Wall(double a) => x.Sum(t => 100 * Pow(Max(0, Abs(t) - a), 4));
        static double Sq(double t) => t * t;

        return number switch
        {
            1 => x.Sum(Sq),
            2 => x.Sum(Abs) + Abs(x.Aggregate((a, b) => a * b)),
            3 => Sum(i => Sq(x[..(i + 1)].Sum())),
            4 => x.Max(Abs),
            5 => Sum(i => 100 * Sq(x[i + 1] - Sq(x[i])) + Sq(x[i] - 1), 1),
            6 => x.Sum(t => Sq(t + 0.5)),
            7 => Sum(i => (i + 1) * Pow(x[i], 4)) + default(Evaluation).Seed / Pow(2, 53),
            8 => -x.Sum(t => t * Sin(Sqrt(Abs(t)))),
            9 => x.Sum(t => Sq(t) - 10 * Cos(Tau * t)) + 10 * d,
            10 => -20 * Exp(-0.2 * Sqrt(x.Sum(Sq) / d)) - Exp(x.Sum(t => Cos(Tau * t)) / d) + 20 + E,
            11 => x.Sum(Sq) / 4000 - x.Select((t, i) => Cos(t / Sqrt(i + 1))).Aggregate((a, b) => a * b) + 1,
            12 => Wall(10) + PI / d * (10 * Sq(Sin(PI * y[0])) + Sq(y[^1] - 1)
                + Sum(i => Sq(y[i] - 1) * (1 + 10 * Sq(Sin(PI * y[i + 1]))), 1)),
            _ => Wall(5) + 0.1 * (Sq(Sin(3 * PI * x[0])) + Sq(x[^1] - 1) * (1 + Sq(Sin(Tau * x[^1])))
                + Sum(i => Sq(x[i] - 1) * (1 + Sq(Sin(3 * PI * x[i + 1]))), 1)),
        };
    }
}
