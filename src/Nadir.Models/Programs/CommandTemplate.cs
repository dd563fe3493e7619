using System.Text;
using Nadir.Models.Reading;
using Nadir.Text;

namespace Nadir.Models.Programs;

/// <summary>
/// A command whose arguments hold <c>{name}</c> for a variable's value. Values are never split or read again.
/// </summary>
internal sealed class CommandTemplate
{
    private const string BraceHint = "Write {{ and }} for braces that are meant as they stand.";

    private readonly PointFormat format;
    private readonly Piece[][] arguments;

    public CommandTemplate(IEnumerable<string> command, PointFormat format)
    {
        this.format = format;
        var indices = new Dictionary<string, int>();
        foreach (var (j, variable) in format.Variables.Index()) indices[variable.Name] = j;
        arguments = [.. command.Select(argument => Split(argument, indices))];
    }

    public bool HasValues => Array.Exists(arguments, pieces => pieces.Length > 1);

    public string[] Fill(double[] point) => Array.ConvertAll(arguments, pieces => string.Concat(
        pieces.Select(piece => piece.Variable is { } j ? piece.Text + format.Spell(j, point[j]) : piece.Text)));

    private Piece[] Split(string argument, Dictionary<string, int> indices)
    {
        RequireNoZero(argument);
        var (pieces, text) = (new List<Piece>(), new StringBuilder());
        for (var at = 0; at < argument.Length; at++)
        {
            var mark = argument[at];
            if (mark is not ('{' or '}'))
            {
                text.Append(mark);
            }
            else if (at + 1 < argument.Length && argument[at + 1] == mark)
            {
                text.Append(argument[at++]);
            }
            else
            {
                var end = mark == '{' ? argument.IndexOf('}', at) : -1;
                if (end < 0)
                    throw new InputException($"'{TextFile.Excerpt(argument)}' has a lone '{mark}'. {BraceHint}");
                pieces.Add(new Piece(text.ToString(), Find(argument[(at + 1)..end].Trim(), indices)));
                text.Clear();
                at = end;
            }
        }

        return [.. pieces, new Piece(text.ToString(), null)];
    }

    private int Find(string name, Dictionary<string, int> indices)
    {
        if (indices.TryGetValue(name, out var index))
        {
            foreach (var label in format.Variables[index].Labels) RequireNoZero(label);
            return index;
        }

        throw new InputException(indices.ContainsKey($"{name}[1]")
            ? $"'{name}' is an array. Name one of its values, such as {{{name}[1]}}, " +
                "or read them all from standard input."
            : $"The command names '{TextFile.Excerpt(name)}', which is not a variable." +
                $"{Spelling.Suggest(name, indices.Keys)} {BraceHint}");
    }

    private static void RequireNoZero(string text)
    {
        if (text.Contains('\0'))
            throw new InputException($"'{TextFile.Excerpt(text)}' cannot be an argument: it has a zero character.");
    }

    /// <summary>Fixed text, and then perhaps a variable's value.</summary>
    private sealed record Piece(string Text, int? Variable);
}
