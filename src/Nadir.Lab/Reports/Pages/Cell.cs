using static System.FormattableString;

namespace Nadir.Lab.Reports.Pages;

/// <summary>A cell of a <see cref="Table"/>: plain text, which each format escapes in its own way.</summary>
internal sealed record Cell(string Text)
{
    /// <summary>Stands where there is no figure.</summary>
    public static Cell Missing { get; } = Number("–");

    /// <summary>Whether it is a figure, which is set flush right and never broken.</summary>
    public bool IsNumber { get; init; }

    /// <summary>Whether it is set in bold.</summary>
    public bool IsBest { get; init; }

    /// <summary>A sign after the text, such as the outcome of a test.</summary>
    public string Mark { get; init; } = "";

    /// <summary>Lesser lines below the text, such as a standard deviation.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];

    public static implicit operator Cell(string text) => new(text);

    public static Cell Number(string text, bool isBest = false) => new(text) { IsNumber = true, IsBest = isBest };

    public static Cell Number(long count, bool isBest = false) => Number(Invariant($"{count}"), isBest);
}
