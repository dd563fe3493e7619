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
        var start = Math.Max(0, offset - Context);
        var lead = start > 0 ? "..." : "";
        var indent = new string(' ', lead.Length + offset - start);
        return Error($"{cause}\n    {lead}{TextFile.Excerpt(Text.AsSpan(start), 2 * Context)}\n    {indent}^");
    }
}
