using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Nadir.Models.Formulas;
using Nadir.Models.Reading;

namespace Nadir.Models;

/// <summary>A problem written in TOML, with its formulas compiled. Immutable, so runs may share it.</summary>
public sealed class ProblemFile
{
    private readonly ProblemReader content;
    private CompiledTerms? sides;

    private ProblemFile(string text, string name, string folder, string? path)
    {
        content = new(TomlFile.Parse(text, name), folder);
        (Text, Name, Path) = (text, System.IO.Path.GetFileName(name), path);
        Fit = content.Fitted is { } model ? new Fit(Problem, model) : null;
    }

    /// <summary>
    /// The problem. Its constraints are named as they were written, and an array's variables <c>x[1]</c>,
    /// <c>x[2]</c>... For a <c>[program]</c>, its objective is a <see cref="ProgramObjective"/>.
    /// </summary>
    public Problem Problem => content.Problem;

    /// <summary>The file's name, without its folder.</summary>
    public string Name { get; }

    /// <summary>The full path from which it was loaded; null if it was parsed from text.</summary>
    public string? Path { get; }

    /// <summary>The fit, if the file has one.</summary>
    public Fit? Fit { get; }

    /// <summary>The <c>version</c> key, by which a user tells a journal that the program has changed.</summary>
    internal string? Version => content.Version;

    /// <summary>
    /// SHA-256, in hexadecimal, of the file's text and of the numbers that a fit uses. Encodings and line endings do
    /// not change it.
    /// </summary>
    internal string ContentHash => field ??= Hash();

    internal string Text { get; }

    /// <summary>Where a fit's table was read from.</summary>
    internal string? DataPath => content.DataPath;

    /// <summary>Reads a file. The paths in it are relative to its folder.</summary>
    /// <exception cref="InputException">
    /// It cannot be read or has a fault; the message gives the line and the cause.
    /// </exception>
    public static ProblemFile Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var text = TextFile.Read(path, TomlFile.MostBytes);
        return new(text, path, System.IO.Path.GetDirectoryName(path) ?? "", System.IO.Path.GetFullPath(path));
    }

    /// <summary>Reads a problem from text.</summary>
    /// <param name="text">The TOML.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="folder">Where its data lies and its program runs; by default the current folder.</param>
    /// <exception cref="InputException">It has a fault; the message gives the line and the cause.</exception>
    public static ProblemFile Parse(string text, string name = "problem.toml", string? folder = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(name);
        return new(TextFile.Normalize(text), name, folder ?? "", null);
    }

    /// <summary>The value of both sides of each of the problem's constraints at a point.</summary>
    /// <param name="point">The value of each variable.</param>
    /// <param name="outputs">
    /// What a program printed there. A side that needs an output which is not given is NaN.
    /// </param>
    /// <exception cref="InputException">The point has the wrong length.</exception>
    public IReadOnlyList<(double Left, double Right)> SidesAt(
        ReadOnlySpan<double> point, IReadOnlyDictionary<string, double>? outputs = null)
    {
        if (point.Length != Problem.Variables.Length)
            throw new InputException(
                $"The point has {point.Length} values, but the problem has {Problem.Variables.Length} variables.");
        var terms = content.Constraints.Sides;
        if (terms.Count == 0) return [];

        var needed = content.Scope.ExternalsOf(terms);
        var given = new double[needed.Count];
        for (var k = 0; k < given.Length; k++)
        {
            if (outputs?.TryGetValue(needed[k].Name, out given[k]) != true) given[k] = needed[k].Fallback ?? double.NaN;
        }

        sides ??= new(terms, needed.ConvertAll(output => output.Term));
        var values = new double[terms.Count];
        values[0] = sides.Evaluate(point, given, values.AsSpan(1));

        var pairs = new (double, double)[values.Length / 2];
        for (var k = 0; k < pairs.Length; k++) pairs[k] = (values[2 * k], values[2 * k + 1]);
        return pairs;
    }

    private string Hash()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(Text));
        foreach (var column in content.Fitted?.Columns ?? [])
            hash.AppendData(MemoryMarshal.AsBytes(column.Values.AsSpan()));
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
