using System.Globalization;

namespace Nadir.Models;

/// <summary>The number in a table's cell, and what its spelling shows about the table's decimal mark.</summary>
/// <param name="Value">The number. A mark in doubt is taken as decimal.</param>
/// <param name="Mark">The decimal mark that it has or implies; zero if it shows none.</param>
/// <param name="IsInDoubt">Whether the mark may as well group thousands, as in 1,234.</param>
/// <param name="IsGrouped">Whether points or commas surely group its thousands.</param>
internal readonly record struct CellNumber(double Value, char Mark, bool IsInDoubt, bool IsGrouped)
{
    private const int LongestCell = 400;
    private const string GroupMarks = ".,'’ \u00A0\u202F\u2009";
    private const NumberStyles Style =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    public static bool IsNumber(string cell) => Parse(cell) is not null;

    public static char Other(char mark) => mark == '.' ? ',' : '.';

    /// <summary>Null unless the cell is a finite number.</summary>
    public static CellNumber? Parse(ReadOnlySpan<char> cell)
    {
        if (cell.Length is 0 or > LongestCell) return null;
        var signs = cell[0] is '-' or '+' or '−' or '–' ? 1 : 0;
        var end = cell.IndexOfAny("eEdD") is >= 0 and var exponent ? exponent : cell.Length;
        var digits = cell[signs..end];

        // The last point or comma is the decimal mark, unless it is repeated.
        var last = digits.LastIndexOfAny('.', ',');
        var isDecimal = last >= 0 && digits.IndexOf(digits[last]) == last;
        var whole = isDecimal ? digits[..last] : digits;
        var groups = whole.IndexOfAnyExceptInRange('0', '9') is >= 0 and var first ? whole[first] : '\0';
        if (groups != '\0' && !IsInThrees(whole, groups)) return null;

        Span<char> plain = stackalloc char[cell.Length];
        var length = 0;
        for (var k = 0; k < cell.Length; k++)
        {
            if (cell[k] == groups && k < signs + whole.Length) continue;
            plain[length++] = cell[k] switch { ',' => '.', '−' or '–' => '-', 'd' or 'D' => 'e', var c => c };
        }

        if (!double.TryParse(plain[..length], Style, CultureInfo.InvariantCulture, out var value)
            || !double.IsFinite(value))
            return null;
        var isGrouped = groups is '.' or ',';
        var isInDoubt = isDecimal && last is >= 1 and <= 3 && digits.Length == last + 4 && digits[0] != '0'
            && end == cell.Length;
        return new(value, isDecimal ? digits[last] : isGrouped ? Other(groups) : '\0', isInDoubt, isGrouped);
    }

    private static bool IsInThrees(ReadOnlySpan<char> whole, char mark)
    {
        if (!GroupMarks.Contains(mark) || whole.Length % 4 == 0 || whole[0] == '0') return false;
        for (var k = 0; k < whole.Length; k++)
        {
            if ((whole.Length - k) % 4 == 0 ? whole[k] != mark : !char.IsAsciiDigit(whole[k])) return false;
        }

        return true;
    }
}
