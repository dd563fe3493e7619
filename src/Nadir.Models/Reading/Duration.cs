using System.Globalization;

namespace Nadir.Models.Reading;

/// <summary>
/// Lengths of time as people write them: "30s", "250ms", "1.5h", "1h 30m", "2 days". A bare number is seconds.
/// </summary>
internal static class Duration
{
    // Timers take no more than 49 days.
    private const int MostDays = 45;

    /// <exception cref="InputException">It is no duration, not above zero, or beyond 45 days.</exception>
    public static TimeSpan Parse(string text)
    {
        var seconds = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var bare)
            ? bare
            : Sum(text);
        var shown = TextFile.Excerpt(text);
        if (double.IsNaN(seconds))
            throw new InputException($"'{shown}' is not a duration. Write it like 500ms, 30s, 5m, 1.5h or 1h30m.");
        if (seconds <= 0) throw new InputException($"A duration must be above zero, not '{shown}'.");
        if (seconds > MostDays * 86400)
            throw new InputException($"'{shown}' is longer than the limit of {MostDays} days.");
        return TimeSpan.FromTicks(Math.Max(1, (long)Math.Round(seconds * TimeSpan.TicksPerSecond)));
    }

    // NaN unless the text is one or more pairs of a number and a unit.
    private static double Sum(ReadOnlySpan<char> text)
    {
        var seconds = 0.0;
        do
        {
            var number = Take(ref text, c => char.IsAsciiDigit(c) || c == '.');
            if (!double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var amount))
                return double.NaN;
            seconds += amount * SecondsIn(Take(ref text, char.IsLetter));
        }
        while (!text.IsWhiteSpace());
        return seconds;
    }

    private static string Take(ref ReadOnlySpan<char> text, Func<char, bool> belongs)
    {
        text = text.TrimStart();
        var length = 0;
        while (length < text.Length && belongs(text[length])) length++;
        var taken = text[..length].ToString();
        text = text[length..];
        return taken;
    }

    private static double SecondsIn(string unit) => unit.ToLowerInvariant() switch
    {
        "ms" or "millisecond" or "milliseconds" => 0.001,
        "s" or "sec" or "secs" or "second" or "seconds" => 1,
        "m" or "min" or "mins" or "minute" or "minutes" => 60,
        "h" or "hr" or "hrs" or "hour" or "hours" => 3600,
        "d" or "day" or "days" => 86400,
        _ => double.NaN,
    };
}
