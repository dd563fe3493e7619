using System.Buffers;
using System.Text;
using Nadir.Models.Reading;

namespace Nadir.Lab.Studies;

/// <summary>
/// The rule for the names that users give to algorithms and problems: any text that fits on a table's line.
/// </summary>
internal static class Labels
{
    private const int Longest = 200;

    public static string Checked(string label)
    {
        ArgumentNullException.ThrowIfNull(label);
        label = label.Trim();
        return label.Length is > 0 and <= Longest && IsOneLineOfText(label)
            ? label
            : throw new InputException(
                $"A label must be one line of 1 to {Longest} characters, not '{TextFile.Excerpt(label)}'.");
    }

    // Half of a surrogate pair would come back from the store as another character.
    private static bool IsOneLineOfText(ReadOnlySpan<char> text)
    {
        for (int length; !text.IsEmpty; text = text[length..])
        {
            if (Rune.DecodeFromUtf16(text, out var rune, out length) != OperationStatus.Done || Rune.IsControl(rune))
                return false;
        }

        return true;
    }
}
