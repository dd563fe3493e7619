using System.Collections.Immutable;
using Nadir.Suites.Bbob;
using Nadir.Suites.Cec;
using Nadir.Suites.Classic;
using Nadir.Suites.Design;
using Nadir.Text;

namespace Nadir.Suites;

/// <summary>The built-in problems, by name. Letter case does not matter.</summary>
public static class BenchmarkCatalog
{
    /// <summary>Every suite.</summary>
    public static ImmutableArray<Suite> Suites { get; } =
    [
        Cec2013.Suite, Cec2017.Suite, Cec2019.Suite, Cec2022.Suite, BbobSuite.Suite,
        ClassicSuite.Suite, ClassicSuite.FdoSuite, CompositeSuite.Suite, UpboSuite.Suite, DesignSuite.Suite,
    ];

    private static IEnumerable<Benchmark> Problems => Suites.SelectMany(suite => suite.Problems);

    /// <summary>The problem with a name such as <c>cec2017/f5</c> or <c>design/spring</c>.</summary>
    /// <exception cref="InputException">There is none. The message suggests the nearest name.</exception>
    public static Benchmark Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return SuiteCalled(name.Split('/')[0])?.Problems.FirstOrDefault(problem => Same(problem.Name, name))
            ?? throw Unknown(name);
    }

    /// <summary>All of a suite, given its name, or else the one problem with that name.</summary>
    /// <exception cref="InputException">There is neither. The message suggests the nearest name.</exception>
    public static ImmutableArray<Benchmark> Select(string name) => SuiteCalled(name)?.Problems ?? [Find(name)];

    /// <summary>
    /// Whether the text was meant as the name of a suite or a built-in problem, even if misspelt, and not as a file's
    /// path. The disk is not consulted.
    /// </summary>
    internal static bool LooksLikeName(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var parts = text.Split('/');
        return parts.Length <= 2 && !text.AsSpan().ContainsAny(@".\:")
            && (SuiteCalled(parts[0]) is not null || Suggest(text) != "");
    }

    private static Suite? SuiteCalled(string name) => Suites.FirstOrDefault(suite => Same(suite.Name, name));

    private static InputException Unknown(string name)
    {
        if (SuiteCalled(name) is { } whole)
            return new($"'{name}' is a whole suite. Name one of its problems, such as '{whole.Problems[0].Name}'.");

        if (Same(name, "cec2017/f2"))
            return new("The organisers withdrew cec2017/f2. The others keep their numbers: f1, and f3 to f30.");

        var choices = SuiteCalled(name.Split('/')[0]) is { } suite
            ? $"{suite.Name} has: {string.Join(", ", suite.Problems.Select(ShortName))}"
            : $"The suites are: {string.Join(", ", Suites)}";
        return new($"There is no built-in problem '{name}'.{Suggest(name)} {choices}.");
    }

    private static string Suggest(string name) =>
        Problems.FirstOrDefault(problem => Same(ShortName(problem), name)) is { } withoutSuite
            ? $" Did you mean '{withoutSuite.Name}'?"
            : Spelling.Suggest(
                name, Suites.Select(suite => suite.Name).Concat(Problems.Select(problem => problem.Name)));

    private static string ShortName(Benchmark problem) => problem.Name[(problem.Suite.Length + 1)..];

    private static bool Same(string a, string b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);
}
