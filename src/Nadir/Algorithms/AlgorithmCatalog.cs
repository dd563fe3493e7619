namespace Nadir.Algorithms;

/// <summary>The list of built-in algorithms. A line here gives one its name, its settings and the contract tests.</summary>
internal static partial class AlgorithmCatalog
{
    public static IReadOnlyList<AlgorithmEntry> Entries { get; } =
    [
        Entry<Auto>("auto", "The default: chooses and combines methods to suit the problem and the budget", "Nadir"),

        .. Papers(),

        .. Modern(),
        .. Local(),

        // The papers' rivals.
        Entry<DifferentialEvolution>("de", "Differential evolution", "Storn and Price, 1997"),
    ];

    public static AlgorithmEntry? EntryOf(Algorithm algorithm) =>
        Entries.FirstOrDefault(entry => entry.Type == algorithm.GetType());

    private static AlgorithmEntry Entry<T>(string name, string summary, string source)
        where T : Algorithm, new() => new(name, summary, source, typeof(T), () => new T());
}
