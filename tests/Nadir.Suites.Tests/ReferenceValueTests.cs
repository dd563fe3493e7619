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
        var rows = File.ReadLines(Repository.Shared($"suites/{suite}/reference-values.csv")).Skip(1).Select(Row.Parse).ToList();
        var worst = 0.0;
        foreach (var group in rows.GroupBy(row => (row.Function, row.Dimension, row.Instance)))
        {
            var instance = BenchmarkCatalog.Find($"{suite}/{prefix}{group.Key.Function}")
                .Create(group.Key.Dimension, group.Key.Instance, Repository.Shared("suites"));
            Close.Equal(group.First().Value, instance.OptimalValue, $"optimum of {instance}");
            Close.Equal(instance.OptimalValue, instance.Problem.Evaluate([.. instance.OptimalPoint]), $"optimal point of {instance}");
            foreach (var row in group)
            {
                var value = instance.Problem.Evaluate(row.Point);
                Close.Equal(row.Value, value, instance.ToString(), IsRoundingNoise(instance, row.Point) ? 2.4 / 700 : 1e-9);
                worst = Math.Max(worst, Close.Error(row.Value, value));
            }
        }

        Assert.Equal(count, rows.Count);
        TestContext.Current.TestOutputHelper.WriteLine($"{suite}: largest error {worst:G2}");
    }

    // There the value hangs on the last bit of pow, which differs between C libraries.
    private static bool IsRoundingNoise(BenchmarkInstance instance, double[] point) =>
        instance.Benchmark.Name == "cec2013/f8" && point.Zip(instance.OptimalPoint, (x, o) => Math.Abs(x - o)).Max() > 20;

    private sealed record Row(int Function, int Dimension, int Instance, double[] Point, double Value)
    {
        public static Row Parse(string line)
        {
            var cells = line.Split(',');
            var instance = cells.Length == 5 ? (int)Number(cells[2]) : 0;
            return new((int)Number(cells[0]), (int)Number(cells[1]), instance, [.. cells[^2].Split(' ').Select(Number)], Number(cells[^1]));
        }

        private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }
}
