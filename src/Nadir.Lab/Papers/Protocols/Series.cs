using Nadir.Lab.Reports.Pages;
using Nadir.Suites;
using static System.FormattableString;

namespace Nadir.Lab.Papers;

/// <summary>
/// One study of a protocol, and the name of its store. Its quick form is a subset of the same runs, so that a quick
/// folder can be extended to a full one.
/// </summary>
internal sealed record Series(
    string Store, IReadOnlyList<StudyAlgorithm> Algorithms, IReadOnlyList<StudyProblem> Problems)
{
    /// <summary>The paper's number of runs.</summary>
    public int Runs { get; init; } = 30;

    /// <summary>The number of runs here, where the paper's would take too long.</summary>
    public int? UsualRuns { get; init; }

    public int QuickRuns { get; init; } = 5;

    /// <summary>The numbers of the functions that a quick run keeps; empty for all.</summary>
    public IReadOnlyList<int> QuickProblems { get; init; } = [];

    /// <summary>The paper's time for a run, if time is what limits it.</summary>
    public TimeSpan? PrintedTime { get; init; }

    public bool IsTimed => PrintedTime is not null;

    /// <summary>A suite's problems, or those of them with the given numbers.</summary>
    public static StudyProblem[] Suite(string name, int? dimension, Budget? evaluations, params int[] numbers) =>
    [
        .. BenchmarkCatalog.Select(name)
            .Where(benchmark => numbers.Length == 0 || numbers.Contains(NumberOf(benchmark.Name)))
            .Select(benchmark => new StudyProblem(benchmark.Name)
            {
                Dimensions = dimension is { } size ? [size] : [],
                Evaluations = evaluations,
            }),
    ];

    /// <summary>The number at the end of a name such as <c>cec2017/f5</c> or <c>TF5</c>.</summary>
    public static int NumberOf(string name) =>
        int.TryParse(name.AsSpan(name.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1), out var number) ? number : 0;

    // A store has one time limit for each problem.
    public string StoreFor(Reproduction settings) =>
        TimeFor(settings) is { } time ? Invariant($"{Store}-{time.TotalMilliseconds}ms") : Store;

    public Study StudyFor(Reproduction settings) => new()
    {
        Algorithms = Algorithms,
        Problems = settings.Quick && QuickProblems.Count > 0
            ? [.. Problems.Where(problem => QuickProblems.Contains(NumberOf(problem.Name)))]
            : Problems,
        Runs = settings.Runs ?? (settings.Quick ? QuickRuns : UsualRuns ?? Runs),
        TimeLimit = TimeFor(settings),
    };

    /// <summary>What these settings leave out of the paper's study, if anything.</summary>
    public IEnumerable<string> Shortfall(Reproduction settings)
    {
        var (study, cuts) = (StudyFor(settings), new List<string>());
        if (study.Runs < Runs) cuts.Add(Invariant($"{study.Runs} of {Runs} runs"));
        if (study.TimeLimit < PrintedTime)
            cuts.Add(Invariant($"{study.TimeLimit?.TotalSeconds} s a run in place of {PrintedTime?.TotalSeconds} s"));
        if (study.Problems.Count < Problems.Count)
        {
            var kept = Numbers.List(study.Problems.Select(problem => problem.Name.Split('/')[^1]), most: 12);
            cuts.Add(Invariant($"{study.Problems.Count} of {Problems.Count} problems ({kept})"));
        }

        return cuts.Count == 0 ? [] : ["only " + string.Join(", ", cuts)];
    }

    private TimeSpan? TimeFor(Reproduction settings) =>
        IsTimed ? settings.TimeLimit ?? PrintedTime / (settings.Quick ? 1000 : 100) : null;
}
