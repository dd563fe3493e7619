using System.Text;
using System.Text.Json;
using Nadir.Models.Programs;
using Nadir.Models.Tests.Programs;

namespace Nadir.Models.Tests.Journals;

public sealed class JournalFileTests : IDisposable
{
    private static readonly string Fixture = Repository.PathOf("tests/Nadir.Models.Tests/Journals/format-1.jsonl");

    private readonly JournalledProgram program = new();

    public void Dispose() => program.Dispose();

    [Fact]
    public void Each_answer_can_be_read_before_the_next_is_asked_for()
    {
        program.Answer = x =>
        {
            using var reader = new StreamReader(
                new FileStream(program.Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            var lines = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
            Assert.Equal(
                program.Calls.Count - 1, lines.Count(line => JsonElement.Parse(line).TryGetProperty("outputs", out _)));
            return JournalledProgram.Bowl(x);
        };
        Assert.SkipWhen(OperatingSystem.IsMacOS(), "There .NET readers heed the writer's lock.");
        Assert.Equal(5, program.Solve(5).Evaluations);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    [InlineData(40)]
    public void A_torn_header_is_written_again(int length)
    {
        program.Solve(3, seed: 1);
        var whole = File.ReadAllBytes(program.Path);
        File.WriteAllBytes(program.Path, whole[..length]);
        program.Solve(3, seed: 1);
        Assert.Equal(whole, File.ReadAllBytes(program.Path));
    }

    [Fact]
    public void Zeros_at_the_end_are_a_torn_line()
    {
        program.Solve(3);
        var whole = File.ReadAllBytes(program.Path);
        File.WriteAllBytes(program.Path, [.. whole[..^1], .. new byte[500]]);
        program.Solve(3);
        Assert.Equal(whole, File.ReadAllBytes(program.Path));
    }

    [Fact]
    public void A_journal_saved_by_an_editor_reads_like_a_clean_one()
    {
        var first = program.Solve(8);
        File.WriteAllText(
            program.Path, File.ReadAllText(program.Path).Replace("\n", " \r\n\r\n").TrimEnd(), Encoding.UTF8);
        Assert.Equal(first.Value, program.Solve(8).Value);
        Assert.Empty(program.Calls);
        program.Solve(10);
        program.Solve(10);
        Assert.Empty(program.Calls);
    }

    [Theory]
    [InlineData("\"evaluation\":2,", "\"evaluation\":2,,", "line 4: The journal is damaged: it is not JSON")]
    [InlineData("\"evaluation\":3,", "\"evaluation\":3,,", "line 5: The journal is damaged")]
    [InlineData("\"evaluation\":2,", "", "line 4: The journal is damaged: a value is missing")]
    [InlineData("\"b\":", "\"c\":", "line 3: The journal is damaged")]
    [InlineData("\n", "\r", "line 1: The journal is damaged: an entry lacks its line feed")]
    [InlineData("}}\n", "}}", "line 3: The journal is damaged: an entry lacks its line feed")]
    [InlineData("\"format\":1", "\"format\":2", "later version")]
    [InlineData("[\"a\",\"b\"]", "[\"a\"]", "another problem: its variables are 'a', not 'a, b'")]
    [InlineData("simulator", "other", "another problem: its command is 'other'")]
    [InlineData("\"version\":null", "\"version\":\"2\"", "another problem: its version is '2', not none")]
    public void Damage_or_another_problem_is_refused_and_nothing_is_written(
        string old, string replacement, string message)
    {
        program.Solve(3);
        AssertRefused(File.ReadAllText(program.Path).Replace(old, replacement), message);
    }

    [Theory]
    [InlineData("my notes")]
    [InlineData("a,b\n1,2\n")]
    [InlineData("{\"a\": 1}")]
    [InlineData("{\"a\": ")]
    [InlineData("[1]\n")]
    public void Another_kind_of_file_is_never_overwritten(string text) => AssertRefused(text, "not a Nadir journal");

    [Fact]
    public void A_journal_serves_one_run_at_a_time()
    {
        using (Journal.Open(program.Path, program.NewProblem()))
            Assert.Contains("in use", Assert.Throws<InputException>(() => program.Solve(3)).Message);
        Assert.Equal(3, program.Solve(3).Evaluations);
    }

    [Fact]
    public void A_full_disk_is_named()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Needs /dev/full.");
        File.CreateSymbolicLink(program.Path, "/dev/full");
        Assert.Contains("No space left", Assert.Throws<IOException>(() => program.Solve(3)).Message);
        Assert.Empty(program.Calls);
    }

    // The fixture is as format 1 was first written. Never change it: add another for a new format.
    [Fact]
    public void The_first_format_opens_whole()
    {
        File.Copy(Fixture, program.Path);
        var problem = FixtureProblem();
        using var journal = Journal.Open(program.Path, problem);
        Assert.Equal(8, journal.Count);

        var result = journal.Solve(Algorithm.Parse("de"), new() { MaxEvaluations = 1 });
        Assert.Equal((22.156007422083388, 7), (result.Value, result.Seed));
        Assert.Equal([-1.4358635654769678, -3.177153323876447, 3, 1], result.Point.ToArray());
        Assert.Equal(double.NaN, ((ProgramObjective)problem.Objective).OutputsOf(result)["spare"]);
        Assert.Empty(program.Calls);
    }

    [Fact]
    public void A_damaged_journal_gives_a_run_or_a_refusal_that_leaves_it_alone()
    {
        var (random, sample, refusals) = (new Random(1), File.ReadAllBytes(Fixture), 0);
        for (var i = 0; i < 500; i++)
        {
            var damaged = Mutator.Mutate(sample, random);
            File.WriteAllBytes(program.Path, damaged);
            try
            {
                using var journal = Journal.Open(program.Path, FixtureProblem());
                Assert.Equal(2, journal.Solve(Algorithm.Parse("de"), new() { MaxEvaluations = 2 }).Evaluations);
            }
            catch (InputException refusal)
            {
                refusals++;
                Assert.Contains("run.jsonl", refusal.Message);
                Assert.Equal(damaged, File.ReadAllBytes(program.Path));
            }
        }

        Assert.InRange(refusals, 100, 480);
    }

    private Problem FixtureProblem()
    {
        program.Program =
            new("sim", "--metal", "{metal}") { Version = "mesh 2", Retries = 1, Timeout = TimeSpan.FromSeconds(30) };
        program.Variables =
        [
            Variable.Real("x[1]", -5, 6), Variable.Real("x[2]", -5, 5), Variable.Integer("n", 1, 9), Variable.Choice(
                "metal", "acier trempé", "tin"),
        ];
        return program.NewProblem();
    }

    private void AssertRefused(string text, string message)
    {
        File.WriteAllText(program.Path, text);
        Assert.Contains(message, Assert.Throws<InputException>(() => program.Solve(5)).Message);
        Assert.Equal(text, File.ReadAllText(program.Path));
    }
}
