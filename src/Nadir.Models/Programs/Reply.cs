namespace Nadir.Models.Programs;

/// <summary>What one try of a program gave: its raw outputs, or why there are none.</summary>
internal sealed record Reply
{
    /// <summary>The numbers that it printed, in their order. One that is not finite is NaN.</summary>
    public KeyValuePair<string, double>[] Outputs { get; init; } = [];

    /// <summary>A sentence on what went wrong; null if nothing did.</summary>
    public string? Failure { get; init; }

    public string StandardError { get; init; } = "";

    /// <summary>The seconds after which it was ended, if it ran out of time.</summary>
    public double? Timeout { get; init; }

    public static Reply Failed(string cause) => new() { Failure = cause };

    /// <summary>
    /// Writes the named outputs to <paramref name="values"/>; false if one is missing, or there are none.
    /// </summary>
    public bool TryPick(ReadOnlySpan<string> names, Span<double> values)
    {
        // Outputs are mostly wanted in the order in which they are printed, so each search begins after the last find.
        for (int k = 0, at = 0; k < names.Length; k++)
        {
            for (var misses = 0; ; misses++, at++)
            {
                if (misses == Outputs.Length) return false;
                if (Outputs[at %= Outputs.Length].Key == names[k]) break;
            }

            values[k] = Outputs[at].Value;
        }

        return Outputs.Length > 0 || Failure is null;
    }
}
