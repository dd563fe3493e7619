using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Nadir.Cli;

namespace Nadir.Release.Tests;

/// <summary>Where a reader tries out a page of the manual: a folder with the examples, and no official data.</summary>
internal sealed class Desk : IDisposable
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly string Tool = typeof(Application).Assembly.Location;

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly TempFolder folder = new();

    public Desk()
    {
        var project = Repository.PathOf("examples/Library");
        var examples = Directory.EnumerateFiles(Repository.PathOf("examples"), "*", SearchOption.AllDirectories);
        foreach (var source in examples.Where(path => !path.StartsWith(project, StringComparison.Ordinal)))
        {
            var copy = new FileInfo(folder.PathOf(Path.GetRelativePath(Repository.Root, source)));
            copy.Directory.Create();
            File.Copy(source, copy.FullName);
        }
    }

    public void Save(string toml)
    {
        Assert.Matches(@"^# \S+\.toml\n", toml);
        folder.Write(toml[2..toml.IndexOf('\n')], toml);
    }

    public void RunScript(string script)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The manual's commands are written for sh.");
        Run("sh", "-ec", $"tool=$0; nadir() {{ dotnet \"$tool\" \"$@\"; }}\n{script}", Tool);
    }

    public void Compile(string source, bool andRun)
    {
        // Beside the tool, so that it finds the same libraries.
        var program = Path.Combine(AppContext.BaseDirectory, $"snippet-{Guid.NewGuid():N}.dll");
        var compilation = CSharpCompilation.Create(
            Path.GetFileNameWithoutExtension(program),
            [CSharpSyntaxTree.ParseText(ImplicitUsings), CSharpSyntaxTree.ParseText(source)],
            References,
            new CSharpCompilationOptions(
                OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        try
        {
            Assert.DoesNotContain(
                compilation.Emit(program).Diagnostics, note => note.Severity >= DiagnosticSeverity.Warning);
            var host = GetType().Assembly.Location[..^"dll".Length];
            if (andRun)
                Run(
                    "dotnet",
                    "exec",
                    "--runtimeconfig",
                    $"{host}runtimeconfig.json",
                    "--depsfile",
                    $"{host}deps.json",
                    program);
        }
        finally
        {
            File.Delete(program);
        }
    }

    public void Dispose() => folder.Dispose();

    private void Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder.Root,
            Environment = { ["NADIR_DATA"] = folder.PathOf("data") },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{string.Join(' ', arguments)}\n{error.Result}\n{output.Result}");
    }
}
