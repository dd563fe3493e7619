namespace Nadir.Lab.Storage;

/// <summary>An enum's members as the lower-case words that stores and exports hold.</summary>
internal static class Words<T>
    where T : struct, Enum
{
    private static readonly Dictionary<T, string> Spelled =
        Enum.GetValues<T>().ToDictionary(value => value, value => value.ToString().ToLowerInvariant());

    private static readonly Dictionary<string, T> Read = Spelled.ToDictionary(pair => pair.Value, pair => pair.Key);

    public static string Of(T value) => Spelled[value];

    public static T Parse(string word) =>
        Read.TryGetValue(word, out var value) ? value : throw new FormatException($"Unknown word '{word}'.");
}
