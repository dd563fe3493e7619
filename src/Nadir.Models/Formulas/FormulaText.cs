using Nadir.Models.Reading;

namespace Nadir.Models.Formulas;

/// <summary>A formula as it was written, and where: null for one that was passed from C#.</summary>
internal sealed record FormulaText(string Text, Place? Place = null)
{
    private const int Context = 40;

    public static FormulaText Of(TomlValue value) => new(value.AsTextOrNumber(), value.Place);

    public InputException Error(string cause) => Place?.Error(cause) ?? new InputException(cause);

    /// <summary>A refusal that shows the formula, with a mark under the token at fault.</summary>
    public InputException Error(Token at, string cause) => Error(at.Offset, cause);

    public InputException Error(int offset, string cause)
    {
        // Of a formula on several lines, the one at fault is named and shown.
        var text = Text.AsSpan().TrimEnd();
        var before = text[..Math.Min(offset, text.Length)];
        var lineStart = before.LastIndexOf('\n') + 1;
        var start = Math.Max(lineStart, before.Length - Context);
        var shown = text[start..].IndexOf('\n') is >= 0 and var length ? text.Slice(start, length) : text[start..];
        var lead = start > lineStart ? "..." : "";
        var indent = new string(' ', lead.Length + before.Length - start);
        var message = $"{cause}\n    {lead}{TextFile.Excerpt(shown, 2 * Context)}\n    {indent}^";
        return Place is null ? new(message) : (Place with { Line = Place.Line + before.Count('\n') }).Error(message);
    }
}
