namespace Nadir.Benchmarks;

/// <summary>
/// A benchmark that prints its result as a Markdown table. Each subclass is found and offered by name.
/// </summary>
internal abstract class Measurement(string name, string summary)
{
    public string Name => name;

    public string Summary => summary;

    public abstract void Run(string[] arguments);

    protected static void Header(params string[] titles)
    {
        Row(titles);
        Row([.. titles.Select(_ => "---")]);
    }

    protected static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
