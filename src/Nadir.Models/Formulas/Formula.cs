namespace Nadir.Models.Formulas;

/// <summary>A parsed formula: one side, or several with a relation such as <c>&lt;=</c> between each two.</summary>
/// <param name="Source">What was written.</param>
/// <param name="Sides">The sides, from left to right.</param>
/// <param name="Relations">The symbols between them.</param>
/// <param name="Names">Every use of a name, other than of a function or a loop's index.</param>
internal sealed record Formula(FormulaText Source, List<Syntax> Sides, List<Token> Relations, List<Token> Names)
{
    /// <summary>Parses a formula that has a value, and so no relation.</summary>
    public static Formula ParseValue(FormulaText source)
    {
        var formula = Parser.Parse(source);
        return formula.Relations is [var relation, ..]
            ? throw source.Error(
                relation, $"This formula must give a number, so it cannot hold {relation} outside if(...).")
            : formula;
    }

    /// <summary>The text from the start of one side to the end of the same or a later one.</summary>
    public string TextOf(int firstSide, int lastSide)
    {
        var text = Source.Text;
        var start = firstSide == 0 ? 0 : Relations[firstSide - 1].Offset + 1;
        var end = lastSide < Relations.Count ? Relations[lastSide].Offset : text.Length;
        return string.Join(
            ' ', text[start..end].TrimStart('=').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }
}
