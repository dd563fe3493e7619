namespace Nadir.Lab.Studies;

/// <summary>
/// A study spelled out: every problem made and every algorithm set up for it. Whatever is wrong with a study shows
/// here, before its store is touched.
/// </summary>
internal sealed class StudyPlan : IDisposable
{
    private readonly ProblemMaker maker;
    private readonly OrderedDictionary<(string, int, int), (ProblemFacts Facts, Problem Problem)> problems = [];
    private readonly OrderedDictionary<((string, int, int), string), Pairing> pairings = [];

    public StudyPlan(Study study, CancellationToken cancellationToken)
    {
        var algorithms = AlgorithmsOf(study);
        if (study.Problems.Count == 0) throw new InputException("A study needs at least one problem.");
        maker = new(study.DataFolder);
        foreach (var (facts, problem) in study.Problems.SelectMany(entry => maker.Make(entry.Within(study))))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (!Add(facts, problem)) continue;
            foreach (var algorithm in algorithms)
                pairings.Add((facts.Key, algorithm.Label), new(facts, algorithm.Facts, algorithm.For(facts)));
            if (pairings.Count > StudyRules.MostPairings)
                throw new InputException(
                    $"The study pairs algorithms with problems " +
                    $"more than the limit of {StudyRules.MostPairings} times.");
        }

        Backlog.RequireRoom(pairings.Count, study.Runs ?? 1);
    }

    public IEnumerable<ProblemFacts> Problems => problems.Values.Select(entry => entry.Facts);

    /// <summary>Each algorithm on the first problem, then each on the second, and so on.</summary>
    public IReadOnlyList<Pairing> Pairings => pairings.Values;

    public (Problem, Algorithm) Find(RunRequest request) =>
        (problems[request.Problem.Key].Problem, pairings[(request.Problem.Key, request.Algorithm.Label)].Algorithm);

    public void Dispose() => maker.Dispose();

    // Naming the same algorithm twice is harmless; giving two the same label is not.
    private static List<StudyAlgorithm> AlgorithmsOf(Study study)
    {
        var algorithms = study.Algorithms.DistinctBy(algorithm => algorithm.Identity).ToList();
        if (algorithms.Count == 0) throw new InputException("A study needs at least one algorithm.");
        if (algorithms.CountBy(algorithm => algorithm.Label).FirstOrDefault(label => label.Value > 1).Key is { } shared)
            throw new InputException($"Two algorithms are labelled '{shared}'. Give each a label of its own.");
        return algorithms;
    }

    // False for a problem that is already there, as when it is named both alone and with its suite.
    private bool Add(ProblemFacts facts, Problem problem)
    {
        if (problems.TryAdd(facts.Key, (facts, problem))) return true;
        var first = problems[facts.Key];
        var isOtherCode = facts.Origin == ProblemOrigin.Code && first.Problem != problem;
        if (isOtherCode || first.Facts.Fingerprint != facts.Fingerprint)
            throw new InputException(
                $"Two problems are called '{facts.Name}'. Give one of them another name or a label.");
        if (first.Facts != facts with { Source = first.Facts.Source })
            throw new InputException(
                $"{facts} is named twice with different settings. A study has one budget for each problem.");
        return false;
    }
}
