using System.Globalization;
using System.Text;

namespace Nadir.Lab.Studies;

/// <summary>
/// Writes the study file that repeats a stored study. A setting that all problems share is written once.
/// </summary>
internal static class StudyFileWriter
{
    public static string Write(
        StudySettings settings, IReadOnlyList<AlgorithmFacts> algorithms, IReadOnlyList<ProblemFacts> problems)
    {
        var isPerVariable = problems.DistinctBy(problem => problem.MaxEvaluations).Count() > 1
            && problems.All(problem => problem.MaxEvaluations % problem.Dimension == 0);
        var entries = problems.GroupBy(problem => problem.Name)
            .SelectMany(sameName => EntriesOf(sameName, isPerVariable)).ToList();
        var shared = entries.Take(1).SelectMany(entry => entry.Keys)
            .Where(key => entries.All(entry => entry.Keys.Contains(key))).ToList();
        string[] lines =
        [
            .. List("algorithm", algorithms.Select(LineOf)),
            .. List("problem", entries.Select(entry => LineOf(entry.Problem, entry.Keys.Except(shared)))),
            .. shared,
            $"runs = {Number(settings.Runs)}",
            $"seed = {Number(settings.Seed)}",
        ];
        return string.Join('\n', lines) + '\n';
    }

    // One entry for all dimensions and instances of a problem where that says the same; else one for each dimension.
    private static IEnumerable<Entry> EntriesOf(IEnumerable<ProblemFacts> sameName, bool isPerVariable) =>
        sameName
            .GroupBy(problem => (problem.Dimension, Limits: string.Join('\n', LimitsOf(problem, isPerVariable))))
            .GroupBy(
                sameSize => (sameSize.Key.Limits, Instances: Numbers(sameSize.Select(problem => problem.Instance))))
            .Select(sizes => new Entry(sizes.First().First(),
            [
                $"dimension = {Numbers(sizes.Select(size => size.Key.Dimension))}",
                $"instance = {sizes.Key.Instances}",
                .. LimitsOf(sizes.First().First(), isPerVariable),
            ]));

    private static IEnumerable<string> LimitsOf(ProblemFacts problem, bool isPerVariable)
    {
        if (problem.MaxEvaluations is { } budget)
        {
            yield return isPerVariable
                ? $"evaluations = \"{Number(budget / problem.Dimension)}*D\""
                : $"evaluations = {Number(budget)}";
        }

        if (problem.TimeLimit is { } time) yield return $"time = {Real(time.TotalSeconds)}";
        if (problem.Target is { } target) yield return $"target = {Real(target)}";
    }

    private static string LineOf(AlgorithmFacts algorithm) =>
        !IsBuiltIn(algorithm) ? $"# {Quote(algorithm.Label)} was set up in C#."
        : algorithm.Label == algorithm.Settings ? $"{Quote(algorithm.Label)},"
        : $"{{ label = {Quote(algorithm.Label)}, name = {Quote(algorithm.Settings)} }},";

    private static string LineOf(ProblemFacts problem, IEnumerable<string> keys)
    {
        if (problem.Origin == ProblemOrigin.Code) return $"# {Quote(problem.ToString())} was written in C#.";
        var isFile = problem.Origin == ProblemOrigin.File;
        if (isFile) keys = keys.Prepend($"label = {Quote(problem.Name)}");
        if (isFile && problem.Optimum is { } optimum) keys = keys.Append($"optimum = {Real(optimum)}");
        var name = Quote(isFile ? problem.Source : problem.Name);
        return keys.Any() ? $"{{ name = {name}, {string.Join(", ", keys)} }}," : $"{name},";
    }

    private static bool IsBuiltIn(AlgorithmFacts algorithm) =>
        Algorithm.Catalog.Any(entry => entry.Name == algorithm.Settings.Split(':')[0]);

    private static IEnumerable<string> List(string key, IEnumerable<string> items) =>
        [$"{key} = [", .. items.Select(item => $"  {item}"), "]"];

    private static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    // A large whole number without an exponent would be a TOML integer, which has only 64 bits.
    private static string Real(double value) =>
        value.ToString(Math.Abs(value) < 1e15 ? "R" : "E16", CultureInfo.InvariantCulture);

    private static string Numbers(IEnumerable<int> values) =>
        values.Count() == 1 ? Number(values.First()) : $"[{string.Join(", ", values.Select(value => Number(value)))}]";

    private static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var letter in text)
        {
            if (char.IsControl(letter)) quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:X4}");
            else quoted.Append(letter is '"' or '\\' ? "\\" : "").Append(letter);
        }

        return quoted.Append('"').ToString();
    }

    private sealed record Entry(ProblemFacts Problem, string[] Keys);
}
