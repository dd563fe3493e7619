using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Nadir.Models.Tests.Fits;

/// <summary>
/// One of NIST's Statistical Reference Datasets, written as a problem file, with its certified answers.
/// </summary>
internal sealed partial record CertifiedFit(
    ProblemFile File, double[] Parameters, double[] StandardErrors, double SumOfSquares)
{
    public static readonly Dictionary<string, string> Models = new()
    {
        ["BoxBOD"] = "b1*(1 - exp(-b2*x))",
        ["Chwirut2"] = "exp(-b1*x)/(b2 + b3*x)",
        ["DanWood"] = "b1*x**b2",
        ["Gauss1"] = "b1*exp(-b2*x) + b3*exp(-(x - b4)^2/b5^2) + b6*exp(-(x - b7)^2/b8^2)",
        ["Kirby2"] = "(b1 + b2*x + b3*x^2)/(1 + b4*x + b5*x^2)",
        ["Lanczos3"] = "b1*exp(-b2*x) + b3*exp(-b4*x) + b5*exp(-b6*x)",
        ["MGH09"] = "b1*(x^2 + x*b2)/(x^2 + x*b3 + b4)",
        ["Misra1a"] = "b1*(1 - exp(-b2*x))",
        ["Rat42"] = "b1/(1 + exp(b2 - b3*x))",
        ["Thurber"] = "(b1 + b2*x + b3*x^2 + b4*x^3)/(1 + b5*x + b6*x^2 + b7*x^3)",
    };

    /// <summary>
    /// Each bound is ten times the largest of the two starts and the certified value, on their side of zero.
    /// </summary>
    public static CertifiedFit Load(string name)
    {
        var data = Repository.Shared($"nist/{name}.dat");
        var lines = System.IO.File.ReadAllLines(data);
        var rows =
            lines.Where(line => ParameterLine().IsMatch(line)).Select(line => Numbers(line.Split('=')[1])).ToList();
        var bounds = rows.Select((row, j) =>
        {
            var (known, reach) = (row[..3], 10 * row[..3].Max(Math.Abs));
            return Invariant($"b{j + 1} = [{(known.Min() < 0 ? -reach : 0)}, {(known.Max() > 0 ? reach : 0)}]");
        });

        var text = $"fit = 'y = {Models[name]}'\ndata = '''{data}'''\n[variables]\n{string.Join('\n', bounds)}";
        var sum =
            Numbers(lines.Single(line => line.StartsWith("Residual Sum", StringComparison.Ordinal)).Split(':')[1])[0];
        return new(ProblemFile.Parse(text), [.. rows.Select(row => row[2])], [.. rows.Select(row => row[3])], sum);
    }

    private static double[] Numbers(string text) =>
        [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];

    [GeneratedRegex(@"^\s*b\d+ =")]
    private static partial Regex ParameterLine();
}
