using System.Diagnostics;

namespace Nadir.Benchmarks.Command;

/// <summary>Builds the command and an empty console program, and times each from its start to its end.</summary>
internal sealed class StartUp() : Measurement("start-up", "nadir solve on a tiny problem against an empty .NET program")
{
    private const int Rounds = 20;

    private const string EmptyProject = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
        </Project>
        """;

    private const string TinyProblem = """
        minimize = "(x - 1)^2 + (y + 2)^2"
        variables = { x = [-5, 5], y = [-5, 5] }
        """;

    /// <summary>Takes the path of a Nadir.Cli.dll to time; by default it builds the one in this repository.</summary>
    public override void Run(string[] arguments)
    {
        var folder = Directory.CreateTempSubdirectory("nadir-start-up-").FullName;
        try
        {
            Write("Program.cs", "return 0;");
            var empty = Build(Write("Empty.csproj", EmptyProject));
            var nadir = arguments is [var given] ? given : Build(FindCommandProject());
            string[] solve = [nadir, "solve", Write("tiny.toml", TinyProblem)];
            var seconds = SideBySide.Seconds(
                Rounds,
                () => Dotnet(empty),
                () => Dotnet(solve),
                () => Dotnet([.. solve, "--evaluations", "100", "--json"]));

            string[] titles = ["an empty program", "`solve`, 20,000 evaluations", "`solve --evaluations 100 --json`"];
            Header("process", "ms", "over the empty program");
            foreach (var (title, time) in titles.Zip(seconds))
                Row(title, $"{1000 * time:F0}", $"{time / seconds[0]:F1}");
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }

        string Write(string name, string text)
        {
            File.WriteAllText(Path.Combine(folder, name), text);
            return Path.Combine(folder, name);
        }
    }

    private static string FindCommandProject()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Nadir.slnx")))
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The benchmark runs inside the repository.");
        return Path.Combine(folder.FullName, "src", "Nadir.Cli", "Nadir.Cli.csproj");
    }

    private static string Build(string project) =>
        Dotnet("build", project, "-c", "Release", "--disable-build-servers", "-t:Build", "-getProperty:TargetPath")
            .Trim();

    private static string Dotnet(params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"dotnet {arguments[0]} failed: {output}");
    }
}
