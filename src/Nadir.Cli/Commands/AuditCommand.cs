using System.CommandLine;
using System.Text.Json;
using Nadir.Lab;
using Nadir.Lab.Auditing;
using Nadir.Lab.Reports.Pages;
using Nadir.Text;

namespace Nadir.Cli.Commands;

/// <summary><c>nadir audit</c>: measures what an algorithm leans on.</summary>
internal static class AuditCommand
{
    public static Command Create()
    {
        var algorithm = new Argument<string>("A") { Description = "An algorithm, such as info or de:crossover=0.1." };
        var dimension =
            Options.Count("--dimension", "The number of variables. By default 10.", 2, Audit.MostDimensions);
        var evaluations =
            Options.Of<Budget?>("--evaluations", "N", "Each run's budget. By default 2000*D.", Budget.Parse);
        var runs = Options.Count(
            "--runs", "The pairs of runs behind each effect. By default 30.", Audit.LeastRuns, Audit.MostRuns);
        var seed = Options.Seed("Decides every run. By default 1.");
        var workers = Options.Workers("How many runs go at once. By default one per core.");
        var json = Options.Json();

        return new Verb(
            "audit",
            "Measure whether an algorithm leans on the centre of the box, the axes, or the zero or scale of the cost.",
            "nadir audit info",
            "nadir audit de:crossover=0.1 --dimension 20 --json")
        {
            algorithm, dimension, evaluations, runs, seed, workers, json,
        }.Runs((parsed, terminal) =>
        {
            var usual = new Audit();
            var audit = new Audit
            {
                Dimension = parsed.GetValue(dimension) ?? usual.Dimension,
                Evaluations = parsed.GetValue(evaluations) ?? usual.Evaluations,
                Runs = parsed.GetValue(runs) ?? usual.Runs,
                Seed = parsed.GetValue(seed) ?? usual.Seed,
                Workers = parsed.GetValue(workers) ?? usual.Workers,
            };
            var report = Run(audit, Algorithm.Parse(parsed.GetRequiredValue(algorithm)), terminal);
            if (parsed.GetValue(json)) terminal.WriteJson(writer => Write(writer, audit, report));
            else Write(terminal, audit, report);
            return ExitCode.Done;
        });
    }

    private static AuditReport Run(Audit audit, Algorithm algorithm, Terminal terminal)
    {
        using var bar = new ProgressBar(terminal);
        return (audit with { Progress = new Watcher(bar) }).Run(algorithm, terminal.Cancellation);
    }

    private static string NameOf(Leaning leaning) => Names.Hyphenate(leaning.ToString());

    private static string MeasureOf(AuditEffect effect) => effect.CountsEvaluations ? "evaluations" : "error";

    private static void Write(Terminal terminal, Audit audit, AuditReport report)
    {
        terminal.Output.WriteLine(report.Summary);
        var table = new TextTable("change", "function", "median", "before", "after", "factor", "A12", "p", "")
        {
            RightAligned = [3, 4, 5, 6, 7],
        };
        foreach (var effect in report.Effects)
        {
            var digits = effect.CountsEvaluations ? 9 : 3;
            table.Add(
                effect.Change, effect.Function, MeasureOf(effect),
                Readable.Number(effect.Before, digits), Readable.Number(effect.After, digits),
                Readable.Number(effect.Factor, 3), Numbers.Fixed(effect.A12), Numbers.P(effect.P),
                effect.IsDecisive ? "leans" : "");
        }

        table.Write(terminal);
        terminal.Output.WriteLine();
        terminal.Output.WriteLine(
            $"{Readable.Count(audit.Runs, "pair")} of runs in {audit.Dimension}-D, of at most " +
            $"{Readable.Count(audit.Evaluations.For(audit.Dimension), "evaluation")}, with seed {audit.Seed}.");
        terminal.Output.WriteLine(
            "A row leans if p < 0.01 and the error changes tenfold, or the evaluations to reach 1e-8 twofold.");
    }

    private static void Write(Utf8JsonWriter json, Audit audit, AuditReport report)
    {
        json.WriteStartObject();
        json.WriteString("algorithm", report.Algorithm.ToString());
        json.WriteNumber("dimension", audit.Dimension);
        json.WriteNumber("evaluations", audit.Evaluations.For(audit.Dimension));
        json.WriteNumber("runs", audit.Runs);
        json.WriteNumber("seed", audit.Seed);
        json.WriteStartObject("leans");
        foreach (var leaning in Enum.GetValues<Leaning>()) json.WriteBoolean(NameOf(leaning), report.LeansOn(leaning));
        json.WriteEndObject();
        json.WriteStartArray("effects");
        foreach (var effect in report.Effects)
        {
            json.WriteStartObject();
            json.WriteString("leaning", NameOf(effect.Leaning));
            json.WriteString("change", effect.Change);
            json.WriteString("function", effect.Function);
            json.WriteString("measure", MeasureOf(effect));
            json.WriteFinite("before", effect.Before);
            json.WriteFinite("after", effect.After);
            json.WriteFinite("factor", effect.Factor);
            json.WriteFinite("a12", effect.A12);
            json.WriteFinite("p", effect.P);
            json.WriteBoolean("decisive", effect.IsDecisive);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private sealed class Watcher(ProgressBar bar) : IProgress<double>
    {
        public void Report(double value) => bar.Report(value, "");
    }
}
