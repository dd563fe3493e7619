namespace Nadir.Testing;

/// <summary>Finds files of the repository, and the reference data that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    /// <summary>A path under <c>../shared</c>. Skips the calling test when that folder is absent.</summary>
    public static string Shared(string relativePath)
    {
        Assert.SkipUnless(
            Directory.Exists(PathOf("../shared/suites")),
            "Needs the reference data in ../shared, which may not be redistributed with the repository.");
        return PathOf(Path.Combine("../shared", relativePath));
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Nadir.slnx")))
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests run inside the repository.");
        return folder.FullName;
    }
}
