using Nadir.Lab.Statistics;
using Nadir.Suites;

namespace Nadir.Benchmarks;

/// <summary>The score G on the official CEC 2017 functions, at three budgets in two dimensions.</summary>
internal sealed class Cec2017Table()
    : Measurement("auto-cec2017", "G on CEC 2017, by budget [ALGORITHM...]; needs its data")
{
    private static readonly string[] Usual =
        ["auto", "bfgs", "lshade", "jso", "lsrtde", "info", "fdo", "miso", "upbo"];

    private static readonly (int Dimension, int PerVariable)[] Cells =
        [(10, 100), (10, 1000), (10, 10_000), (30, 100), (30, 1000), (30, 10_000)];

    public override void Run(string[] arguments)
    {
        Header(["algorithm", "runs", .. Cells.Select(cell => $"{cell.Dimension}-D, {cell.PerVariable}·D")]);
        foreach (var algorithm in arguments.Length > 0 ? arguments : Usual)
        {
            var runs = algorithm == "auto" ? 25 : 5;
            Row([$"`{algorithm}`", runs,
                .. Cells.Select(cell => Trials.Brief(Score(algorithm, runs, cell.Dimension, cell.PerVariable)))]);
        }
    }

    // In ten dimensions a rare run on f30 ends near 1e6, which would decide a mean.
    private static double Score(string algorithm, int runs, int dimension, int perVariable)
    {
        var numbers =
            Enumerable.Range(1, (dimension, perVariable) == (10, 10_000) ? 29 : 30).Where(number => number != 2);
        return Scores.G(numbers.Select(number =>
        {
            var instance = BenchmarkCatalog.Find($"cec2017/f{number}").Create(dimension);
            var errors = Trials.Repeat(runs, number, (_, seed) => Trials.Error(instance, algorithm, perVariable, seed));
            return (number, dimension, perVariable) == (30, 10, 1000) ? Trials.Median(errors) : errors.Average();
        }).ToList());
    }
}
