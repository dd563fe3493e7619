using System.Text;
using System.Text.RegularExpressions;
using Nadir.Lab.Exports;
using static System.FormattableString;
using static Nadir.Lab.Plots.Markup;

namespace Nadir.Lab.Reports.Pages;

/// <summary>A picture for a page. Its name, made safe, is also that of its SVG file.</summary>
internal sealed record Figure(string Name, string Svg, string Caption = "");

/// <summary>Builds one HTML file that has no script and loads nothing. All text given to it is escaped.</summary>
internal sealed partial class Page(string title, string subtitle)
{
    private readonly StringBuilder body = new();
    private readonly List<string> headings = [];
    private readonly List<Figure> figures = [];

    /// <summary>Begins a section, which is listed at the top of the page.</summary>
    public void Heading(string text)
    {
        headings.Add(text);
        body.Append(Invariant($"<h2 id=\"section-{headings.Count}\">{Escape(text)}</h2>\n"));
    }

    public void Subheading(string text) => Element("h3", text);

    /// <summary>The main finding, in large type.</summary>
    public void Lead(string text) => Element("p", text, "lead");

    public void Paragraph(string text)
    {
        if (text != "") Element("p", text);
    }

    /// <summary>Something that could mislead a reader who missed it.</summary>
    public void Warning(string text) => Element("p", text, "warning");

    public void Code(string text) => Element("pre", text);

    public void Add(Table table) => body.Append(HtmlTable.Write(table));

    /// <summary>Adds pictures side by side, as far as the window allows.</summary>
    public void Add(params IEnumerable<Figure> row)
    {
        body.Append("<div class=\"figures\">");
        foreach (var figure in row)
        {
            figures.Add(figure);
            var caption = figure.Caption == "" ? "" : $"<figcaption>{Escape(figure.Caption)}</figcaption>";
            body.Append("<figure>").Append(figure.Svg).Append(caption).Append("</figure>\n");
        }

        body.Append("</div>\n");
    }

    /// <summary>Folds away whatever <paramref name="add"/> adds, behind a line that opens it.</summary>
    public void Folded(string summary, Action add)
    {
        body.Append("<details>");
        Element("summary", summary);
        add();
        body.Append("</details>\n");
    }

    /// <summary>Adds all that was added to another page, which has no headings of its own.</summary>
    public void Append(Page part)
    {
        body.Append(part.body);
        figures.AddRange(part.figures);
    }

    public string ToHtml()
    {
        var links = headings.Select((heading, i) => Invariant($"<a href=\"#section-{i + 1}\">{Escape(heading)}</a>"));
        return $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <title>{Escape(title)}</title>
            <style>{PageStyle.Css}</style></head>
            <body><header><h1>{Escape(title)}</h1><p>{Escape(subtitle)}</p><nav>{string.Join(' ', links)}</nav></header>
            <main>
            {body}</main></body></html>

            """;
    }

    /// <summary>Writes the page, and the folder it goes in.</summary>
    public void Save(string path) => OutputFile.Write(path, ToHtml());

    /// <summary>Writes each picture to a file of its own, and returns how many there are.</summary>
    public int SaveFigures(string folder)
    {
        var taken = new HashSet<string>();
        foreach (var figure in figures)
        {
            var stem = Unsafe().Replace(figure.Name.ToLowerInvariant(), "-").Trim('-');
            var name = stem = stem[..Math.Min(stem.Length, 70)];
            for (var copy = 2; !taken.Add(name); copy++) name = Invariant($"{stem}-{copy}");
            OutputFile.Write(Path.Combine(folder, name + ".svg"), figure.Svg + "\n");
        }

        return figures.Count;
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}]+")]
    private static partial Regex Unsafe();

    private void Element(string tag, string text, string? kind = null) =>
        body.Append(Invariant($"<{tag}{(kind is null ? "" : $" class=\"{kind}\"")}>{Escape(text)}</{tag}>\n"));
}
