using Nadir.Lab;

namespace Nadir.Benchmarks.Studies;

/// <summary>A folder for the stores that a benchmark writes.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("nadir-bench-");
    private int stores;

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    /// <summary>Runs a study into a new store, and returns the store's path.</summary>
    public string Run(Study study)
    {
        var path = PathOf($"{++stores}.db");
        study.Run(path).Dispose();
        return path;
    }

    public void Dispose() => folder.Delete(recursive: true);
}
