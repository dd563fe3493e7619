namespace Nadir.Models.Formulas;

internal enum TokenKind
{
    Number,
    Name,

    /// <summary>A name in backticks, which is never a keyword, a function or a built-in constant.</summary>
    QuotedName,
    Symbol,
    End,
}

/// <summary>
/// A word of a formula, and its offset there. A symbol's text is its plain spelling: "&lt;=" for "≤".
/// </summary>
internal sealed record Token(TokenKind Kind, string Text, int Offset)
{
    public bool IsName => Kind is TokenKind.Name or TokenKind.QuotedName;

    /// <summary>Whether it is that symbol or keyword.</summary>
    public bool Is(string text) => Kind is TokenKind.Symbol or TokenKind.Name && Text == text;

    public override string ToString() =>
        Kind == TokenKind.End ? "the end of the formula" : $"'{Reading.TextFile.Excerpt(Text)}'";
}
