using System.Collections.Concurrent;
using Nadir.Cluster.Wire;
using Nadir.Lab;
using Nadir.Lab.Studies;
using Nadir.Suites;

namespace Nadir.Cluster.Serving;

/// <summary>
/// The problems and algorithms that a worker has. What it lacks is an <see cref="InputException"/> whose message is a
/// clause about the worker. Disposing of it ends the problems' programs.
/// </summary>
internal sealed class Repertoire : IDisposable
{
    private const int MostBuiltIns = 1024;

    private readonly ProblemMaker maker;
    private readonly List<(ProblemKey Key, Problem Problem)> listed;
    private readonly IReadOnlyList<StudyAlgorithm> algorithms;
    private readonly string? dataFolder;
    private readonly ConcurrentDictionary<ProblemKey, Problem> builtIns = [];

    public Repertoire(IEnumerable<StudyProblem> problems, IReadOnlyList<StudyAlgorithm> algorithms, string? dataFolder)
    {
        (maker, this.algorithms, this.dataFolder) = (new(dataFolder), algorithms, dataFolder);
        listed = [.. problems.SelectMany(maker.Make).Select(made => (ProblemKey.Of(made.Facts), made.Problem))];
    }

    public Problem Find(ProblemKey key) => key.Origin switch
    {
        ProblemOrigin.File => Listed(key, own => own.Fingerprint == key.Fingerprint, "text or data"),
        ProblemOrigin.Code => Listed(key, own => own == key, "variables, constraints or goal"),
        _ => BuiltIn(key),
    };

    public Algorithm AlgorithmOf(RunRequest request)
    {
        var label = request.Algorithm.Label;
        var own = algorithms.FirstOrDefault(algorithm => algorithm.Label == label)?.For(request.Problem);
        if (own?.ToString() == request.Settings) return own;
        return BuiltIn(request.Settings) ?? throw new InputException(
            own is null ? $"it was not given the algorithm '{label}'" : $"its algorithm '{label}' has other settings");
    }

    public void Dispose() => maker.Dispose();

    // Parse forgives case, so it would take a user's class called Random for the built-in "random".
    private static Algorithm? BuiltIn(string settings) =>
        Algorithm.Catalog.Any(entry => entry.Name == settings.Split(':')[0]) ? Algorithm.Parse(settings) : null;

    private Problem Listed(ProblemKey key, Func<ProblemKey, bool> isSame, string parts) =>
        listed.Find(own => isSame(own.Key)).Problem ?? throw new InputException(
            listed.Exists(own => own.Key.Name == key.Name)
                ? $"its '{key.Name}' differs in its {parts}"
                : $"it was not given the problem '{key.Name}'");

    private Problem BuiltIn(ProblemKey key)
    {
        if (builtIns.TryGetValue(key, out var known)) return known;
        if (builtIns.Count >= MostBuiltIns) builtIns.Clear();
        var benchmark = BenchmarkCatalog.Find(key.Name);
        try
        {
            return builtIns[key] = benchmark.Create(key.Dimension, key.Instance, dataFolder).Problem;
        }
        catch (MissingDataException missing)
        {
            throw new InputException($"it lacks the official data of {benchmark.Suite} (see 'nadir data')", missing);
        }
    }
}
