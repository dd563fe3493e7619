using System.Globalization;

namespace Nadir.Suites.Tests;

/// <summary>Compares with the values that the organisers' own programs computed.</summary>
public class ReferenceValueTests
{
    [Theory]
    [InlineData("cec2013", "f", 653)]
    [InlineData("cec2017", "f", 654)]
    [InlineData("cec2019", "f", 104)]
    [InlineData("cec2022", "f", 210)]
    [InlineData("bbob", "f", 1728)]
    [InlineData("composite", "cf", 96)]
    public void Every_reference_value_is_met(string suite, string prefix, int count)
    {
        var rows = File.ReadLines(Repository.Shared($"suites/{suite}/reference-values.csv")).Skip(1)
            .Select(Row.Parse).ToList();
        var worst = 0.0;
        foreach (var group in rows.GroupBy(row => (row.Function, row.Dimension, row.Instance)))
        {
            var instance = BenchmarkCatalog.Find($"{suite}/{prefix}{group.Key.Function}")
                .Create(group.Key.Dimension, group.Key.Instance, Repository.Shared("suites"));
            Close.Equal(group.First().Value, instance.OptimalValue, $"optimum of {instance}");
            Close.Equal(instance.OptimalValue, instance.Problem.Evaluate([.. instance.OptimalPoint]),
                $"optimal point of {instance}");
            foreach (var row in group)
            {
                var value = instance.Problem.Evaluate(row.Point);
                Close.Equal(
                    row.Value, value, instance.ToString(), IsRoundingNoise(instance, row.Point) ? 2.4 / 700 : 1e-9);
                worst = Math.Max(worst, Close.Error(row.Value, value));
            }
        }

        Assert.Equal(count, rows.Count);
        TestContext.Current.TestOutputHelper.WriteLine($"{suite}: largest error {worst:G2}");
    }

    // Computed by COCO 2.8, of the NumBBO team. Unlike the CEC values they need no data, so this runs everywhere.
    [Fact]
    public void Bbob_has_COCOs_values_at_the_origin()
    {
        double[] expected =
        [
            92.30397568000001, 3674431.69134575, -335.00311431916236, -343.8990342967856, 98.60985161055396,
            55101.90109825283, 106.05513987471636, 1476.207257345201, 149.82999999999998, 6036865.921981279,
            5445766.046437906, 32757629.628032066, 1078.0864654237093, 11.306788139507752, 1383.329773849239,
            191.91748548972296, 9.747141552149841, 77.76123986175664, -102.29962625728024, 6046.154472764689,
            75.32477295756946, -919.4283013301417, 13.586939244582254, 171.46484536493915,
        ];
        Assert.All(BenchmarkCatalog.Select("bbob"), (function, k) =>
            Close.Equal(expected[k], function.Create(5).Problem.Evaluate(new double[5]), function.Name));
    }

    // There the value hangs on the last bit of pow, which differs between C libraries.
    private static bool IsRoundingNoise(BenchmarkInstance instance, double[] point) =>
        instance.Benchmark.Name == "cec2013/f8"
        && point.Zip(instance.OptimalPoint, (x, o) => Math.Abs(x - o)).Max() > 20;

    private sealed record Row(int Function, int Dimension, int Instance, double[] Point, double Value)
    {
        public static Row Parse(string line)
        {
            var cells = line.Split(',');
            var instance = cells.Length == 5 ? (int)Number(cells[2]) : 0;
            return new((int)Number(cells[0]), (int)Number(cells[1]), instance, [.. cells[^2].Split(' ').Select(Number)],
                Number(cells[^1]));
        }

        private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }
}
