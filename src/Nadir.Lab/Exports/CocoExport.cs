using Nadir.Lab.Studies;
using static System.FormattableString;

namespace Nadir.Lab.Exports;

/// <summary>COCO's bbob format: for each algorithm, an index per function and two data files per dimension.</summary>
internal static class CocoExport
{
    /// <summary>Returns the problems that were left out.</summary>
    public static List<ProblemFacts> Write(StudyResults results, string parent)
    {
        var functions = results.Problems.ToLookup(
            problem => RunLog.NumberOf(problem) is ("bbob", var number) ? number : (int?)null);
        if (functions.All(function => function.Key is null))
            throw new InputException(
                $"COCO's format is for bbob problems, and '{results.Path}' has none. Export it as 'ioh' instead.");

        LogFolder.FillEach(parent, results.Algorithms, folder =>
        {
            foreach (var function in functions)
            {
                if (function.Key is { } id) Write(id, RunLog.ByDimension(results, function, folder.Algorithm), folder);
            }
        });

        return [.. functions[null]];
    }

    private static void Write(int id, List<(int Dimension, IEnumerable<RunRecord> Runs)> sizes, LogFolder folder)
    {
        if (sizes.Count == 0) return;
        using var index = folder.CreateText(Invariant($"bbobexp_f{id}.info"));
        foreach (var (dimension, runs) in sizes)
        {
            // Readers split this line at commas, quotes and "=", and put algId into HTML and LaTeX as it is.
            index.WriteLine(
                $"suite = 'bbob', funcId = {id}, DIM = {dimension}, Precision = 1.000e-08, algId = '{folder.Name}', " +
                "coco_version = '', logger = 'bbob', data_format = 'bbob-new2'");
            index.WriteLine($"% {Plain(folder.Algorithm.Settings)}");

            var stem = Invariant($"data_f{id}/bbobexp_f{id}_DIM{dimension}");
            using StreamWriter byTarget = folder.CreateText($"{stem}.dat"), byCount = folder.CreateText($"{stem}.tdat");
            index.Write($"{stem}.dat");
            foreach (var run in runs)
            {
                var steps = RunLog.StepsOf(run);
                WriteBlock(byTarget, run, AtTargets(run.Problem, steps), steps[^1].Value);
                WriteBlock(byCount, run, AtCounts(run, steps), steps[^1].Value);
                var error = run.Problem.ErrorOf(steps[^1].Value);
                index.Write(Invariant($", {run.Problem.Instance}:{RunLog.LengthOf(run)}|{error:0.0e+00}"));
            }

            index.WriteLine();
        }
    }

    private static string Plain(string text) =>
        string.Concat(text.Select(letter => char.IsLetterOrDigit(letter) || ":=,.*+-".Contains(letter) ? letter : ' '));

    private static IEnumerable<(long, double)> AtTargets(
        ProblemFacts problem, List<(long Evaluations, double Value)> steps)
    {
        var reached = 0;
        foreach (var step in steps)
        {
            var before = reached;
            reached = Milestones.Reached(problem.ErrorOf(step.Value)!.Value, before);
            if (step.Evaluations == 1 || reached > before) yield return step;
        }
    }

    private static IEnumerable<(long, double)> AtCounts(RunRecord run, List<(long Evaluations, double Value)> steps)
    {
        var (counts, best) = (new Milestones.CountWalk(run.Problem.Dimension), 0);
        for (var count = 1L; count <= RunLog.LengthOf(run); count = counts.From(count + 1))
        {
            while (best + 1 < steps.Count && steps[best + 1].Evaluations <= count) best++;
            yield return (count, steps[best].Value);
        }
    }

    // Only improvements are stored, so the best value also stands for the measured one, and there are no coordinates.
    private static void WriteBlock(TextWriter data, RunRecord run, IEnumerable<(long, double)> chosen, double best)
    {
        var rows = new List<(long Evaluations, double Value)>(chosen);
        if (rows[^1].Evaluations < RunLog.LengthOf(run)) rows.Add((RunLog.LengthOf(run), best));
        var optimum = Invariant($"{run.Problem.Optimum:0.000000000000e+00}");
        data.WriteLine(
            $"% f evaluations | g evaluations | best noise-free fitness - Fopt ({optimum}) + sum g_i+ | " +
            "measured fitness | best measured fitness or single-digit g-values | x1 | x2...");
        foreach (var (evaluations, value) in rows)
            data.WriteLine(Invariant($"{evaluations} 0 {run.Problem.ErrorOf(value)} {value} {value}"));
    }
}
