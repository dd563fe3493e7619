using System.Collections.Immutable;

namespace Nadir.Models;

/// <summary>A try of a program that gave no answer: it crashed, ran out of time, or printed something else.</summary>
public sealed class ProgramFailure
{
    internal ProgramFailure(long number, double[] point, string cause, string standardError, bool isRetried) =>
        (Number, Point, Cause, StandardError, IsRetried) = (number, [.. point], cause, standardError, isRetried);

    /// <summary>The position of the evaluation in its run, from 0.</summary>
    public long Number { get; }

    /// <summary>The value of each variable.</summary>
    public ImmutableArray<double> Point { get; }

    /// <summary>What went wrong, as a sentence.</summary>
    public string Cause { get; }

    /// <summary>The end of what the program wrote to standard error.</summary>
    public string StandardError { get; }

    /// <summary>Whether the point gets another try.</summary>
    public bool IsRetried { get; }

    /// <summary>The cause, and below it the last lines of standard error.</summary>
    public override string ToString() => Cause + string.Concat(
        StandardError.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).TakeLast(8)
            .Select(line => $"{Environment.NewLine}  | {Reading.TextFile.Excerpt(line, 300)}"));
}
