using System.Globalization;
using System.Text;

namespace Nadir.Models.Formulas;

/// <summary>Splits a formula into tokens. Operators pasted from a paper become their plain spellings.</summary>
internal sealed class Lexer(FormulaText source)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private readonly string text = source.Text;
    private readonly List<Token> tokens = [];
    private int position;

    public List<Token> ReadAll()
    {
        while (position < text.Length)
        {
            var c = text[position];
            if (char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format) position++;
            else if (char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(Peek(1)))) ReadNumber();
            else if (char.IsLetter(c) || c == '_') ReadName();
            else if (c == '`') ReadQuotedName();
            else if (c == '⁻' || Superscripts.Contains(c)) ReadSuperscript();
            else ReadSymbol();
        }

        tokens.Add(new(TokenKind.End, "", text.Length));
        return tokens;
    }

    private static bool IsMinus(char c) => c is '-' or '−' or '–' or '‐' or '‑';

    private static bool ContinuesName(char c) =>
        char.IsLetterOrDigit(c) || c is '_' or (>= '₀' and <= '₉') or (>= '\u0300' and <= '\u036F');

    private char Peek(int ahead = 0) => position + ahead < text.Length ? text[position + ahead] : '\0';

    private string Digits()
    {
        var start = position;
        while (char.IsAsciiDigit(Peek())) position++;
        return text[start..position];
    }

    private void ReadNumber()
    {
        var (start, number) = (position, Digits());
        if (Peek() == '.' && Peek(1) != '.')
        {
            position++;
            number += "." + Digits();
        }

        var isSigned = Peek(1) == '+' || IsMinus(Peek(1));
        if (Peek() is 'e' or 'E' && char.IsAsciiDigit(Peek(isSigned ? 2 : 1)))
        {
            number += IsMinus(Peek(1)) ? "e-" : "e";
            position += isSigned ? 2 : 1;
            number += Digits();
        }

        tokens.Add(new(TokenKind.Number, number, start));
    }

    private void ReadName()
    {
        var start = position;
        while (ContinuesName(Peek())) position++;
        tokens.Add(new(TokenKind.Name, text[start..position], start));
    }

    private void ReadQuotedName()
    {
        var end = text.IndexOf('`', position + 1);
        if (end < 0) throw source.Error(position, "This backtick is never closed.");
        var name = text[(position + 1)..end].Trim();
        if (name.Length == 0) throw source.Error(position, "There is no name between these backticks.");
        tokens.Add(new(TokenKind.QuotedName, name, position));
        position = end + 1;
    }

    // "x⁻²" is "x^-2".
    private void ReadSuperscript()
    {
        var start = position;
        tokens.Add(new(TokenKind.Symbol, "^", start));
        if (Peek() == '⁻') tokens.Add(new(TokenKind.Symbol, "-", position++));
        var digits = new StringBuilder();
        for (; Superscripts.IndexOf(Peek()) is >= 0 and var digit; position++) digits.Append(digit);
        if (digits.Length == 0) throw source.Error(start, "This exponent has no digits.");
        tokens.Add(new(TokenKind.Number, digits.ToString(), start));
    }

    private void ReadSymbol()
    {
        var (symbol, length) = (Peek(), Peek(1)) switch
        {
            ('*', '*') => ("^", 2),
            ('.', '.') or ('<' or '>' or '=' or '!', '=') => (text.Substring(position, 2), 2),
            ('×' or '·' or '⋅' or '∙' or '∗', _) => ("*", 1),
            ('÷' or '∕' or '⁄', _) => ("/", 1),
            ('≤' or '⩽' or '≦', _) => ("<=", 1),
            ('≥' or '⩾' or '≧', _) => (">=", 1),
            ('≠', _) => ("!=", 1),
            var (c, _) when IsMinus(c) => ("-", 1),
            var (c, _) when "+*/^()[],<>=".Contains(c) => (c.ToString(), 1),
            var (c, _) => throw source.Error(position, $"A formula cannot hold {Describe(c)}.{Advice(c)}"),
        };
        tokens.Add(new(TokenKind.Symbol, symbol, position));
        position += length;
    }

    private static string Describe(char c) =>
        char.IsControl(c) || char.IsSurrogate(c) ? $"the character U+{(int)c:X4}" : $"'{c}'";

    private static string Advice(char c) => c switch
    {
        '%' => " For a remainder, write mod(a, b).",
        '&' or '|' or '!' => " Conditions are joined by 'and', 'or' and 'not'; an absolute value is abs(x).",
        '√' => " Write sqrt(x).",
        '{' or '}' => " Group with (parentheses).",
        '.' or '\'' or '"' => " A name with other characters than letters, digits and _ goes in `backticks`.",
        _ => "",
    };
}
