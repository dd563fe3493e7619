namespace Nadir.Cluster.Tests;

/// <summary>A folder with its own copy of a simulator, which a test can hold up for as long as it likes.</summary>
internal sealed class Machine : IDisposable
{
    public const string Problem = "simulator.toml";

    public const string Text = """
        minimize = "(output - 1)^2 + y^2"
        variables = { x = [-5, 5], y = [-5, 5] }
        program = { command = ["sh", "program.sh", "{x}"] }
        """;

    /// <summary>Six short runs of the simulator.</summary>
    public static readonly string[] Study =
        $"compare --problem {Problem} --algorithm de:population=6 --evaluations 10 --runs 6 --seed 1".Split(' ');

    public static readonly string[] Solve =
        $"solve {Problem} --algorithm de:population=8 --evaluations 24 --seed 1 --json".Split(' ');

    public Machine()
    {
        Folder.Write(Problem, Text);
        Folder.Script("""
            echo $$ >> begun
            while [ -e hold ] && [ "$(wc -l < begun)" -gt "$(cat hold)" ]; do sleep 0.1; done
            echo "$1"
            """);
    }

    public TempFolder Folder { get; } = new();

    /// <summary>How often the simulator was started here.</summary>
    public int Begun => Folder.LinesOf("begun").Length;

    /// <summary>Makes the simulator hang once it has been started more than that many times.</summary>
    public Machine Hold(int after = 0)
    {
        Folder.Write("hold", $"{after}");
        return this;
    }

    public void Release() => File.Delete(Folder.PathOf("hold"));

    public void AssertProgramsEnded() => Folder.AssertEnded("begun");

    public void Dispose() => Folder.Dispose();
}
