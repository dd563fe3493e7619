using Nadir.Lab.Statistics;
using Nadir.Suites;

namespace Nadir.Benchmarks;

/// <summary>Whether more evaluations still pay, on the ten functions of CEC 2017 that have the most valleys.</summary>
internal sealed class LongBudgets()
    : Measurement("auto-long", "G on CEC 2017's compositions at long budgets; needs its data")
{
    private static readonly int[] Budgets = [10_000, 20_000, 50_000];

    public override void Run(string[] arguments)
    {
        Header(["algorithm", .. Budgets.Select(perVariable => $"{perVariable}·D")]);
        foreach (var algorithm in arguments.Length > 0 ? arguments : ["auto", "lsrtde"])
            Row([$"`{algorithm}`", .. Budgets.Select(perVariable => Trials.Brief(Score(algorithm, perVariable)))]);
    }

    private static double Score(string algorithm, int perVariable) => Scores.G(Enumerable.Range(21, 10).Select(number =>
    {
        var instance = BenchmarkCatalog.Find($"cec2017/f{number}").Create(10);
        return Trials.Median(
            Trials.Repeat(5, number, (_, seed) => Trials.Error(instance, algorithm, perVariable, seed)));
    }).ToList());
}
