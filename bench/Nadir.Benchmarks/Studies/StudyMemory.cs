using System.Diagnostics;
using System.Globalization;
using Nadir.Lab;

namespace Nadir.Benchmarks.Studies;

internal sealed class StudyMemory()
    : Measurement("study-memory", "The peak memory of running and exporting 10,000 and 100,000 runs.")
{
    public override void Run(string[] arguments)
    {
        if (arguments is [var runs])
        {
            Measure(int.Parse(runs, CultureInfo.InvariantCulture));
            return;
        }

        // A peak never falls, so each size gets a process of its own.
        Header("runs", "peak memory", "store");
        foreach (var size in new[] { "10000", "100000" })
        {
            using var process = Process.Start("dotnet", [typeof(StudyMemory).Assembly.Location, Name, size]);
            process.WaitForExit();
        }
    }

    private static void Measure(int runs)
    {
        using var scratch = new Scratch();
        var study = new Study
        {
            Algorithms = ["de", "jso"],
            Problems = ["bbob/f1", "bbob/f8"],
            Dimensions = [5],
            Evaluations = 1000,
            Runs = runs / 4,
            Seed = 1,
        };
        var store = scratch.Run(study);
        using (var results = StudyResults.Open(store)) results.ExportCsv(TextWriter.Null);
        Row(
            $"{runs:N0}",
            $"{Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:F0} MB",
            $"{new FileInfo(store).Length / 1e6:F1} MB");
    }
}
