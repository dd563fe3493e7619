namespace Nadir.Cli.Tests.Studies;

public sealed class CompareTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Store => folder.PathOf("study.db");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Options_repeat_and_the_summary_ends_the_output()
    {
        var result = Compare(
            "--algorithm de --algorithm small=de:population=4*D --problem bbob/f1 --problem design/spring " +
            "--dimension 2 --dimension 3 --instance 1 --instance 7 --runs 2 --evaluations 20*D --seed 5").Succeeded();

        Assert.Contains("small", result.Output);
        Assert.Contains("20 of 20 runs, with seed 5", result.Error);
        Assert.Equal(
            ["bbob/f1 2 1 40", "bbob/f1 2 7 40", "bbob/f1 3 1 60", "bbob/f1 3 7 60", "design/spring 3 0 60"],
            Rows().Select(cells => $"{cells[1]} {cells[2]} {cells[3]} {cells[6]}").Distinct());
    }

    [Fact]
    public void The_same_command_again_does_nothing_and_another_budget_is_refused()
    {
        const string Study = "--algorithm de --problem bbob/f1 --dimension 2";
        Compare($"{Study} --evaluations 10").Succeeded();

        Assert.Contains("30 of 30 runs (30 from before)", Compare($"{Study} --evaluations 10").Succeeded().Error);
        Compare($"{Study} --evaluations 11").Refused("'evaluations'", "is 10, not 11");
    }

    [Fact]
    public void An_option_replaces_its_key_in_a_study_file()
    {
        folder.Write("p.toml", "minimize = 'x^2'\n[variables]\nx = [-1, 2]");
        var file = folder.Write(
            "study.toml", "algorithm = ['de', 'jso']\nproblem = 'p.toml'\nruns = 9\nevaluations = 30");

        Cli.Run("compare", file, "--runs", "1").Succeeded();

        Assert.Equal(["de p.toml 30", "jso p.toml 30"], Rows().Select(cells => $"{cells[0]} {cells[1]} {cells[6]}"));
    }

    [Fact]
    public void A_study_whose_runs_all_fail_says_why_and_exits_with_1()
    {
        var problem = folder.Write(
            "p.toml", "minimize = 'output'\n[variables]\nx = [0, 1]\n[program]\ncommand = ['./no-such-simulator']");

        var result = Compare("--algorithm de --runs 2", "--problem", problem).Exited(1);

        Assert.Contains("2 runs failed", result.Error);
        Assert.Contains("no-such-simulator", result.Error);
        Assert.Equal(["failed", "failed"], Rows().Select(cells => cells[10]));
    }

    [Fact]
    public void Each_run_pays_for_its_own_evaluations_of_a_program()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The program is a shell script.");
        var problem = folder.Write(
            "p.toml",
            "minimize = 'output'\n[variables]\nx = [0, 1]\n[program]\ncommand = ['sh', '-c', 'echo {x} | tee -a calls']");

        Compare("--algorithm a=de --algorithm b=de --runs 1 --evaluations 3", "--problem", problem).Succeeded();

        Assert.Equal(
            [2, 2, 2], File.ReadAllLines(folder.PathOf("calls")).CountBy(line => line).Select(point => point.Value));
    }

    [Theory]
    [InlineData("--algorithm de", "--problem")]
    [InlineData("--algorithm dee --problem bbob", "Did you mean 'de'?")]
    [InlineData("--algorithm de --problem bbob/f99", "bbob/f99")]
    [InlineData("--algorithm de --problem cec2017/f1 --dimension 7", "no dimension 7")]
    [InlineData("--algorithm de --problem bbob --runs 0", "--runs")]
    [InlineData("--algorithm de --problem bbob --target-error -1", "'target-error'")]
    [InlineData("old.db", "is a store")]
    public void Bad_input_is_refused_and_leaves_no_store(string options, string phrase)
    {
        Compare(options).Refused(phrase);

        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    private CliResult Compare(string options, params string[] more) =>
        Cli.Run(["compare", .. options.Split(' '), .. more, "--out", Store]);

    private IEnumerable<string[]> Rows() =>
        Cli.Run("export", Store, "--format", "csv").Succeeded().Lines.Skip(1).Select(line => line.Split(','));
}
