using Nadir.Models.Reading;

namespace Nadir.Models.Journals;

/// <summary>
/// What a journal belongs to. Bounds, formulas, the timeout and the order of the variables may all change.
/// </summary>
internal sealed record JournalIdentity(IReadOnlyList<string> Variables, IReadOnlyList<string> Command, string? Version)
{
    /// <summary>How this journal differs from the one that is wanted; null if it does not.</summary>
    public string? DifferenceFrom(JournalIdentity wanted)
    {
        if (!Variables.ToHashSet().SetEquals(wanted.Variables))
            return $"its variables are {Spell(Variables, ", ")}, not {Spell(wanted.Variables, ", ")}";
        if (!Command.SequenceEqual(wanted.Command))
            return $"its command is {Spell(Command, " ")}, not {Spell(wanted.Command, " ")}";
        return Version == wanted.Version ? null : $"its version is {Spell(Version)}, not {Spell(wanted.Version)}";
    }

    private static string Spell(IReadOnlyList<string> words, string separator) =>
        Spell(words is [] ? null : string.Join(separator, words));

    private static string Spell(string? text) => text is null ? "none" : $"'{TextFile.Excerpt(text, 120)}'";
}
