using System.IO.Enumeration;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace Nadir.Release.Tests;

/// <summary>Holds the projects to the table in docs/architecture.md.</summary>
public class ArchitectureTests
{
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Nadir"] = [],
        ["Nadir.Suites"] = ["Nadir"],
        ["Nadir.Models"] = ["Nadir", "Tomlyn", "Sep"],
        ["Nadir.Lab"] =
            ["Nadir", "Nadir.Suites", "Nadir.Models", "Microsoft.Data.Sqlite", "MathNet.Numerics", "OxyPlot.Core"],
        ["Nadir.Cluster"] =
            ["Nadir", "Nadir.Suites", "Nadir.Models", "Nadir.Lab", "Microsoft.Orleans.*", "StackExchange.Redis"],
        ["Nadir.Cli"] = ["Nadir", "Nadir.Suites", "Nadir.Models", "Nadir.Lab", "Nadir.Cluster", "System.CommandLine"],
    };

    [Fact]
    public void Each_project_uses_only_what_it_may() =>
        Assert.All(Directory.GetDirectories(Repository.PathOf("src")).Select(Path.GetFileName), name =>
        {
            var project = XDocument.Load(Repository.PathOf($"src/{name}/{name}.csproj"));
            var packages = project.Descendants("PackageReference").Select(item => (string)item.Attribute("Include"));
            var projects = project.Descendants("ProjectReference")
                .Select(item => Path.GetFileNameWithoutExtension((string)item.Attribute("Include")));
            Assert.All(packages.Concat(projects), used =>
                Assert.Contains(MayUse[name], allowed => FileSystemName.MatchesSimpleExpression(allowed, used)));
        });

    [Fact]
    public void The_library_touches_no_files_and_no_console()
    {
        using var image = new PEReader(File.OpenRead(typeof(Solver).Assembly.Location));
        var metadata = image.GetMetadataReader();

        var used = metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}").ToList();

        Assert.Contains("System.Math", used);
        Assert.DoesNotContain(
            used, type => type is "System.Console" || type.StartsWith("System.IO.", StringComparison.Ordinal));
    }

    [Fact]
    public void Every_public_algorithm_is_in_the_catalog() => Assert.Equal(
        typeof(Algorithm).Assembly.ExportedTypes.Where(type => type.IsSubclassOf(typeof(Algorithm)))
            .Select(type => type.Name).Order(),
        Algorithm.Catalog.Select(entry => entry.Create().GetType().Name).Order());
}
