using System.CommandLine;
using System.Text.Json;
using Nadir.Cli.Clustering;
using Nadir.Lab.Papers;
using Nadir.Lab.Studies;
using Nadir.Text;

namespace Nadir.Cli.Commands;

/// <summary><c>nadir reproduce</c>: runs a paper's experiments, or what is left of them, and says what holds.</summary>
internal sealed class ReproduceCommand
{
    private readonly Argument<string> paper = new("PAPER") { Description = "info, fdo, miso or upbo." };

    private readonly Option<bool> quick = new("--quick")
    {
        Description = "Do a few runs on some of the problems, and say what that leaves out.",
    };

    private readonly Option<string[]> experiments = Options.Many(
        "--experiment", "NAME", "Run only this one of the paper's experiments. May repeat.", text => text);

    private readonly Option<int?> runs = Options.Count(
        "--runs", "The runs of each algorithm on each problem. By default the paper's.", 2, StudyRules.MostRuns);

    private readonly Option<TimeSpan?> time = Options.Time(
        "The length of MISO's wall-clock runs. By default 980ms; the paper's is 98s.");

    private readonly Option<long?> seed = Options.Seed("Decides every run that is not timed. By default 1.");

    private readonly Option<int?> workers = Options.Workers("How many runs go at once. By default one per core.");

    private readonly Option<string?> folder = Options.Of<string?>(
        "--out", "DIR", "The folder for the stores and report.html. By default reproduce-PAPER.", text => text);

    private readonly Option<bool> json = Options.Json();

    private readonly ClusterArguments cluster = new("Have the runs done by the workers listed in this Redis server.");

    public static Command Create() => new ReproduceCommand().Define();

    private static string NameOf<T>(T value)
        where T : struct, Enum => Names.Hyphenate(value.ToString());

    private static Paper Find(string name)
    {
        var known = Enum.GetValues<Paper>().Select(NameOf).ToList();
        return known.FindIndex(each => Names.Match(each, name)) is >= 0 and var index
            ? Enum.GetValues<Paper>()[index]
            : throw new InputException(
                $"Unknown paper '{name}'.{Spelling.Suggest(name, known)} Choose from: {string.Join(", ", known)}.");
    }

    private static ReproductionReport Run(Reproduction reproduction, string path, Terminal terminal)
    {
        try
        {
            using var watcher = new Watcher(terminal);
            return (reproduction with { Progress = watcher }).Run(path, terminal.Cancellation);
        }
        catch (OperationCanceledException)
        {
            terminal.Note($"Interrupted. '{path}' holds the finished runs; the same command goes on from there.");
            throw;
        }
    }

    private static void Write(Utf8JsonWriter writer, Reproduction reproduction, ReproductionReport report)
    {
        writer.WriteStartObject();
        writer.WriteString("paper", NameOf(reproduction.Paper));
        writer.WriteNumber("seed", reproduction.Seed);
        writer.WriteString("report", report.Path);
        writer.WriteStartArray("omissions");
        foreach (var omission in report.Omissions) writer.WriteStringValue(omission);
        writer.WriteEndArray();
        writer.WriteStartArray("findings");
        foreach (var finding in report.Findings)
        {
            writer.WriteStartObject();
            writer.WriteString("experiment", finding.Experiment);
            writer.WriteString("row", finding.Row);
            writer.WriteString("algorithm", finding.Algorithm);
            writer.WriteFinite("printed", finding.Printed);
            writer.WriteFinite("printedSpread", finding.PrintedSpread);
            writer.WriteFinite("measured", finding.Measured);
            writer.WriteFinite("spread", finding.Spread);
            writer.WriteString("verdict", NameOf(finding.Verdict));
            writer.WriteString("reason", finding.Reason);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }

    private Verb Define() => new Verb(
        "reproduce",
        "Run a paper's experiments, and set the results beside its printed figures. " +
        "The same command finishes work that was cut short.",
        "nadir reproduce info --quick",
        "nadir reproduce miso --experiment cec2013 --runs 10 --out miso")
    {
        paper, quick, experiments, runs, time, seed, workers, folder, json,
        cluster.Url, cluster.Certificate, cluster.Authority,
    }.Runs(Run);

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var usual = new Reproduction(Find(parsed.GetRequiredValue(paper)));
        var reproduction = usual with
        {
            Quick = parsed.GetValue(quick),
            Experiments = parsed.GetValue(experiments) ?? [],
            Runs = parsed.GetValue(runs),
            TimeLimit = parsed.GetValue(time),
            Seed = parsed.GetValue(seed) ?? usual.Seed,
            Workers = parsed.GetValue(workers) ?? usual.Workers,
        };
        using var session = cluster.Open(parsed, terminal);
        reproduction = session?.Distribute(reproduction) ?? reproduction;
        var report = Run(reproduction, parsed.GetValue(folder) ?? $"reproduce-{NameOf(usual.Paper)}", terminal);

        if (parsed.GetValue(json)) terminal.WriteJson(writer => Write(writer, reproduction, report));
        else terminal.Output.Write(report.Summary);
        terminal.Note($"Wrote {report.Path}.");
        if (report.Experiments.Count > 0) return ExitCode.Done;
        terminal.Fail("No experiment could run without the official data.");
        return ExitCode.Failed;
    }

    // Each study has a bar of its own, since their paces differ.
    private sealed class Watcher(Terminal terminal) : IProgress<ReproductionProgress>, IDisposable
    {
        private ProgressBar? bar;
        private string? store;

        public void Report(ReproductionProgress value)
        {
            if (bar is null || value.Store != store)
            {
                bar?.Dispose();
                (bar, store) = (new(terminal), value.Store);
            }

            var (finished, total) = (value.Study.Finished, value.Study.Total);
            bar.Report((double)finished / total, $"{store}: {finished:N0} of {Readable.Count(total, "run")}");
        }

        public void Dispose() => bar?.Dispose();
    }
}
