using System.Globalization;
using Nadir.Algorithms;
using Nadir.Lab.Papers;
using Nadir.Suites;

namespace Nadir.Lab.Tests.Papers;

public class ProtocolTests
{
    [Theory]
    [InlineData("fdo-table2", "fdo-table2")]
    [InlineData("fdo-table3", "fdo-table3")]
    [InlineData("info-table5", "info-table5")]
    [InlineData("info-table9", "info-table9")]
    [InlineData("info-table10", "info-table10-ranks")]
    [InlineData("info-table14", "info-table14")]
    [InlineData("miso-table13", "miso-table13")]
    [InlineData("upbo-table9", "upbo-table9")]
    public void The_embedded_tables_are_the_printed_ones(string file, string source)
    {
        var table = new PrintedTable("", file);
        var rows = File.ReadLines(Repository.Shared($"papers/{source}.csv")).Skip(1).Select(line => line.Split(','));
        Assert.All(rows.Where(row => row[0] != "mean-rank"), row =>
        {
            var label = row[1].Contains("F=") ? row[1].Replace("F=", "(").Replace(" CR=", ", ") + ")" : row[1];
            var figure = table.Find(row[0], label);
            Assert.Equal(Number(row[2]), figure.Mean);
            Assert.Equal(Number(row.ElementAtOrDefault(3)), figure.Spread);
        });

        static double Number(string? text) =>
            string.IsNullOrEmpty(text) ? double.NaN : double.Parse(text, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void Composite_functions_follow_the_classic_ones() =>
        Assert.Equal(3.787e-7, new PrintedTable("", "fdo-table2").Find("composite/cf1", "FDO").Mean);

    [Theory]
    [InlineData(Paper.Info)]
    [InlineData(Paper.Fdo)]
    [InlineData(Paper.Miso)]
    [InlineData(Paper.Upbo)]
    public void A_quick_study_is_a_part_of_the_full_one(Paper paper) =>
        Assert.All(Protocol.Of(paper).Experiments.SelectMany(experiment => experiment.Studies), series =>
        {
            var (quick, full) = (series.StudyFor(new(paper) { Quick = true }), series.StudyFor(new(paper)));
            Assert.Subset(full.Problems.ToHashSet(), quick.Problems.ToHashSet());
            Assert.Equal(series.QuickProblems.Count, series.QuickProblems.Count == 0 ? 0 : quick.Problems.Count);
            Assert.InRange(quick.Runs.Value, 2, full.Runs.Value - 1);
            Assert.NotEmpty(series.Shortfall(new(paper) { Quick = true }));
        });

    [Theory]
    [InlineData("upbo/f2", 180_000)]
    [InlineData("upbo/f4", 500_000)]
    [InlineData("upbo/f9", 500_000)]
    [InlineData("upbo/f12", 30_000)]
    public void UPBOs_budgets_follow_the_caption_of_its_table(string name, long evaluations) => Assert.Equal(
        evaluations,
        Protocol.Of(Paper.Upbo).Experiments[0].Studies[0].Problems
            .Single(each => each.Name == name).Evaluations.For(1));

    [Fact]
    public void Each_length_of_timed_run_has_its_own_store_and_is_reported()
    {
        var series = Protocol.Of(Paper.Miso).Experiments.Single(each => each.Name == "wall-clock").Studies[0];
        var printed = new Reproduction(Paper.Miso) { TimeLimit = TimeSpan.FromSeconds(98), Runs = 30 };

        Assert.Equal("wall-clock-980ms", series.StoreFor(new(Paper.Miso)));
        Assert.Equal(["only 3 of 30 runs, 0.98 s a run in place of 98 s"], series.Shortfall(new(Paper.Miso)));
        Assert.Equal("wall-clock-98000ms", series.StoreFor(printed));
        Assert.Empty(series.Shortfall(printed));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_scouts_history_follows_the_run(long seed)
    {
        var problem = BenchmarkCatalog.Find("fdo/tf9").Create(2).Problem;
        var steps = new ScoutHistory(problem, 10, 40, seed).Iterations;

        Assert.Equal(41, steps.Count);
        Assert.All(new[] { 1, 7, 40 }, count =>
        {
            var fdo = new Fdo { Preset = FdoPreset.Authors2019, Population = 10, Iterations = count };
            var result = Solver.Solve(problem, fdo, new() { Seed = seed });
            Assert.Equal(result.Value, steps[count].Min(scout => scout.Cost));
        });
    }
}
