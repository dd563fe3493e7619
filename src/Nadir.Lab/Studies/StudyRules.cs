namespace Nadir.Lab.Studies;

/// <summary>The limits of a study, and the checks that its settings share with those of one of its problems.</summary>
internal static class StudyRules
{
    public const int DefaultRuns = 30;
    public const int MostRuns = 1_000_000;
    public const int MostWorkers = 4096;
    public const int MostProblems = 20_000;
    public const int MostPairings = 500_000;
    public const long MostRunsInAll = 100_000_000;

    public static IReadOnlyList<int> Dimensions(IEnumerable<int> values) =>
        [.. values.Select(value => Require.AtLeast(value, 1, "dimension")).Distinct()];

    public static IReadOnlyList<int> Instances(IEnumerable<int> values) =>
        [.. values.Select(value => Require.AtLeast(value, 0, "instance")).Distinct()];

    public static TimeSpan? TimeLimit(TimeSpan? value) => new SolveOptions { TimeLimit = value }.TimeLimit;
}
