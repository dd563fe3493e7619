using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Nadir.Models.Reading;
using Nadir.Numerics;

namespace Nadir.Cli;

/// <summary>The options that commands share. Each is null when it is not given.</summary>
internal static class Options
{
    public static Option<EvaluationCount?> Evaluations(
        string description = "The budget: a number, or one such as 10000*D.") =>
        Of<EvaluationCount?>("--evaluations", "N", description, text => EvaluationCount.Parse(text));

    public static Option<TimeSpan?> Time(string description = "The time limit, such as 30s, 5m or 2h.") =>
        Of<TimeSpan?>("--time", "DURATION", description, text => Duration.Parse(text));

    public static Option<long?> Seed(string description = "Decides the run. By default random, and reported.") =>
        Of<long?>("--seed", "S", description, text => Whole(text, 0, Seeds.Largest));

    public static Option<int?> Workers(string description) => Count("--workers", description, most: 4096);

    public static Option<bool> Json() => new("--json") { Description = "Print the result as JSON." };

    public static Option<int?> Count(string name, string description, int least = 1, int most = int.MaxValue) =>
        Of<int?>(name, "N", description, text => (int)Whole(text, least, most));

    public static Option<string?> File(string name, string description) => Of<string?>(
        name, "FILE", description, text => text == "" ? throw new InputException("The file's name is empty.") : text);

    /// <summary>
    /// An option whose value is read by a function that refuses with an <see cref="InputException"/>.
    /// </summary>
    public static Option<T> Of<T>(string name, string placeholder, string description, Func<string, T> read) =>
        new(name)
        {
            Description = description,
            HelpName = placeholder,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result => Read(result, name, result.Tokens[0].Value, read),
        };

    /// <summary>An option that may repeat. It is an empty array when it is not given.</summary>
    public static Option<T[]> Many<T>(string name, string placeholder, string description, Func<string, T> read) =>
        new(name)
        {
            Description = description,
            HelpName = placeholder,
            CustomParser = result => [.. result.Tokens.Select(token => Read(result, name, token.Value, read)!)],
        };

    /// <summary>Reads a whole number, which may be written 1e6.</summary>
    public static long Whole(string text, long least, long most) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && decimal.IsInteger(number) && number >= least && number <= most
            ? (long)number
            : throw new InputException($"Expected a whole number from {least} to {most}, not '{text}'.");

    public static double Number(string text) =>
        double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : throw new InputException($"Expected a finite number, with a point for decimals, not '{text}'.");

    private static T? Read<T>(ArgumentResult result, string name, string text, Func<string, T> read)
    {
        try
        {
            return read(text);
        }
        catch (InputException refusal)
        {
            result.AddError($"{name}: {refusal.Message}");
            return default;
        }
    }
}
