using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;
using Nadir.Lab.Studies;
using Nadir.Numerics;
using static System.FormattableString;

namespace Nadir.Lab.Storage;

/// <summary>Adds what is new in a plan to a store, and refuses what would mix runs that cannot be compared.</summary>
internal sealed class Enrolment(Database database, StudyIndex index)
{
    private static readonly string Version = typeof(Solver).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    public static (StudyIndex Index, Backlog Backlog) Apply(Database database, StudyPlan plan, long? seed, int? runs)
    {
        if (database.IsBlank) Create(database, seed ?? Seeds.Fresh(), runs ?? StudyRules.DefaultRuns);
        var index = StudyIndex.Read(database);
        var stored = index.Settings;
        return (index, new Enrolment(database, index).Add(plan, seed ?? stored.Seed, runs ?? stored.Runs));
    }

    private static void Create(Database database, long seed, int runs)
    {
        database.Execute($"PRAGMA application_id = {Schema.ApplicationId}; PRAGMA user_version = {Schema.Version}");
        database.Execute(Schema.Tables);
        var machine = $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.OSDescription}, " +
            $"{RuntimeInformation.ProcessArchitecture}, {Environment.ProcessorCount} cores";
        database.Execute("INSERT INTO study VALUES ($1, $2, $3, $4)", seed, runs, Version, machine);
    }

    private static string Show(object? value) => value switch
    {
        null => "none",
        TimeSpan time => Invariant($"{time.TotalSeconds}s"),
        string text => $"'{text}'",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    private Backlog Add(StudyPlan plan, long seed, int runs)
    {
        RequireSame("'seed'", index.Settings.Seed, seed);
        var backlog = new Backlog(plan.Pairings, runs, seed);
        var problemIds = plan.Problems.ToDictionary(problem => problem.Key, Add);
        for (var place = 0; place < plan.Pairings.Count; place++)
        {
            var pairing = plan.Pairings[place];
            var (problem, algorithm) = (problemIds[pairing.Problem.Key], Add(pairing.Facts));
            if (Add(pairing, problem, algorithm)) continue;
            const string Stored = "SELECT run FROM runs WHERE problem = $1 AND algorithm = $2 AND run BETWEEN 1 AND $3";
            foreach (var run in database.Query(Stored, row => row.GetInt32(0), problem, algorithm, runs))
                backlog.MarkStored(place, run);
        }

        var versions = string.Join(' ', index.Settings.Versions.Union([Version]));
        if (backlog.Stored < backlog.Total)
            database.Execute("UPDATE study SET runs = max(runs, $1), versions = $2", runs, versions);
        return backlog;
    }

    private int Add(AlgorithmFacts algorithm)
    {
        if (index.IdOf(algorithm) is not { } id) return index.Add(database, algorithm);
        RequireSame(
            $"the algorithm labelled '{algorithm.Label}'", index.Algorithms[id - 1].Settings, algorithm.Settings);
        return id;
    }

    private int Add(ProblemFacts problem)
    {
        if (index.IdOf(problem) is not { } id)
            return index.Add(database, problem with { Source = FromStore(problem.Source) });
        var stored = index.Problems[id - 1];
        if ((stored.Origin, stored.Goal, stored.Fingerprint) != (problem.Origin, problem.Goal, problem.Fingerprint))
        {
            throw new InputException(
                $"The problem {problem} has changed since its runs were stored in '{database.Path}'. " +
                "Restore it, give it another name, or use another file.");
        }

        RequireSame($"'time' on {problem}", stored.TimeLimit, problem.TimeLimit);
        RequireSame($"'evaluations' on {problem}", stored.MaxEvaluations, problem.MaxEvaluations);
        RequireSame($"'target' on {problem}", stored.Target, problem.Target);

        // A later version may know a built-in problem's optimum better. The store goes on measuring from its own.
        if (problem.Origin is not (ProblemOrigin.Official or ProblemOrigin.Generated))
            RequireSame($"'optimum' of {problem}", stored.Optimum, problem.Optimum);
        return id;
    }

    // Returns whether the pairing is new.
    private bool Add(Pairing pairing, int problem, int algorithm)
    {
        const string Find = "SELECT settings FROM pairings WHERE problem = $1 AND algorithm = $2";
        var stored = database.Query(Find, row => row.GetString(0), problem, algorithm).FirstOrDefault();
        if (stored is null)
        {
            database.Execute("INSERT INTO pairings VALUES ($1, $2, $3)", problem, algorithm, pairing.Settings);
            return true;
        }

        RequireSame($"the algorithm labelled '{pairing.Facts.Label}' on {pairing.Problem}", stored, pairing.Settings);
        return false;
    }

    private string FromStore(string source)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(database.Path))!;
        return source.Length == 0 ? "" : Path.GetRelativePath(folder, source).Replace(Path.DirectorySeparatorChar, '/');
    }

    private void RequireSame<T>(string setting, T stored, T given)
    {
        if (EqualityComparer<T>.Default.Equals(stored, given)) return;
        throw new InputException(
            $"In '{database.Path}', {setting} is {Show(stored)}, not {Show(given)}. " +
            "Keep the stored setting, or use another file.");
    }
}
