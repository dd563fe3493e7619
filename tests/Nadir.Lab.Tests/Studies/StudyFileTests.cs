using System.Text;
using Nadir.Lab.Studies;
using static Nadir.Lab.Tests.Studies.Toy;

namespace Nadir.Lab.Tests.Studies;

public sealed class StudyFileTests : IDisposable
{
    private const string Least = "algorithm = \"de\"\nproblem = \"design/spring\"\n";

    private static readonly string Sample = Repository.PathOf("tests/Nadir.Lab.Tests/Fixtures/format-1/study.toml");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Paths_start_from_the_files_folder_and_the_store_is_named_after_it()
    {
        Assert.Equal(Path.Combine("a", "b.db"), StudyFile.Parse(Least, Path.Combine("a", "b.toml")).Out);
        Assert.Equal(
            Path.Combine("a", "c.db"), StudyFile.Parse(Least + "out = 'c.db'", Path.Combine("a", "b.toml")).Out);
    }

    [Fact]
    public void Entries_may_be_tables_of_their_own()
    {
        var study = StudyFile.Parse(
            "[[algorithm]]\nname = 'de'\n[[algorithm]]\nname = 'jso'\nlabel = 'j'\n[[problem]]\nname = 'bbob'\ntime = 2",
            "s.toml").Study;

        Assert.Equal(["de", "j"], study.Algorithms.Select(algorithm => algorithm.Label));
        Assert.Equal(TimeSpan.FromSeconds(2), study.Problems.Single().TimeLimit);
    }

    [Fact]
    public void A_file_saved_on_Windows_reads_the_same()
    {
        File.WriteAllText(folder.PathOf("s.toml"), File.ReadAllText(Sample).Replace("\n", "\r\n"), Encoding.Unicode);

        Assert.Equal("Crête", Lab.Study.Load(folder.PathOf("s.toml")).Problems[^1].Label);
    }

    [Theory]
    [InlineData("problem = 'bbob'", "'algorithm' is missing")]
    [InlineData("algorithm = []\nproblem = 'bbob'", "line 1: Name at least one algorithm")]
    [InlineData("algorithms = ['de']", "Did you mean 'algorithm'?")]
    [InlineData("problem = 'bbob'\nalgorithm = [\n'de',\n'dee']", "line 4: Unknown algorithm 'dee'")]
    [InlineData("algorithm = 'de'\nproblem = { name = 'bbob', runs = 3 }", "Unknown key 'runs'")]
    [InlineData("minimize = 'x'", "problem file, not a study file")]
    [InlineData("format = 2\nfuture = true", "newer")]
    [InlineData(Least + "runs = 0", "line 3: 'runs' must be from 1")]
    [InlineData(Least + "dimension = [10, 2.5]", "'dimension' must be a whole number")]
    [InlineData(Least + "evaluations = '10*N'", "line 3: '10*N' is not a number of evaluations")]
    [InlineData(Least + "time = 'soon'", "not a duration")]
    [InlineData(Least + "target = nan", "finite")]
    [InlineData(Least + "target-error = -1", "at least 0")]
    [InlineData(Least + "seed = -1", "'seed'")]
    [InlineData(Least + "out = \"runs\\new.db\"", "write / for \\")]
    public void A_fault_is_named_with_its_place(string text, string phrase) =>
        Refuses(() => StudyFile.Parse(text, "s.toml"), "s.toml", phrase);

    [Fact]
    public void A_store_writes_the_file_that_repeats_it()
    {
        File.Copy(Path.Combine(Path.GetDirectoryName(Sample)!, "ridge.toml"), folder.PathOf("ridge.toml"));
        using var first = Lab.Study.Load(folder.Write("first.toml", File.ReadAllText(Sample)))
            .Run(folder.PathOf("first.db"));
        using var second = Lab.Study.Load(folder.Write("second.toml", first.ToStudyFile()))
            .Run(folder.PathOf("second.db"));

        Assert.Equal(first.Algorithms, second.Algorithms);
        Assert.Equal(first.Problems, second.Problems);
        Assert.Equal(first.Runs(details: true).Rows(), second.Runs(details: true).Rows());
    }

    [Fact]
    public void Shared_settings_are_written_once_and_code_becomes_a_comment()
    {
        ProblemFacts Bbob(int dimension, int instance) =>
            new()
            {
                Name = "bbob/f1",
                Dimension = dimension,
                Instance = instance,
                Origin = ProblemOrigin.Official,
                MaxEvaluations = 500 * dimension,
            };

        var text = StudyFileWriter.Write(
            new() { Runs = 3, Seed = 9 },
            [new() { Label = "de", Settings = "de" }, new() { Label = "Mine" }],
            [Bbob(2, 1), Bbob(2, 2), Bbob(5, 1), Bbob(5, 2)]);

        Assert.Equal(
            """
            algorithm = [
              "de",
              # "Mine" was set up in C#.
            ]
            problem = [
              "bbob/f1",
            ]
            dimension = [2, 5]
            instance = [1, 2]
            evaluations = "500*D"
            runs = 3
            seed = 9

            """,
            text);
    }

    [Fact]
    public void A_mutated_file_gives_a_plan_or_a_refusal() => Fuzz(seed: 1, cases: 1000);

    [Fact]
    [Slow]
    public void Many_mutated_files_give_a_plan_or_a_refusal() => Fuzz(seed: 2, cases: 30_000);

    private static void Fuzz(int seed, int cases)
    {
        string[] pieces =
        [
            "\"", "'", "[", "]", "{", "}", ",", "=", ":", "*", ".", "/", "\\", "\n", "#", "-", "0", "D", "optimum",
            "nan", "inf", "1e308", "\\u0000", "99999999999999999999", "2147483648", "true", "[]", "{}", "\"\"",
            "1979-05-27", "[[problem]]\n", "name", "label", "é", "\ud800",
        ];
        var (random, original, planned) = (new Random(seed), File.ReadAllText(Sample), 0);
        for (var i = 0; i < cases; i++)
        {
            var text = original;
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var (at, from) = (random.Next(text.Length - 8), random.Next(text.Length - 8));
                var piece = random.Next(4) switch
                {
                    0 => "",
                    1 => text.Substring(from, random.Next(8)),
                    _ => pieces[random.Next(pieces.Length)],
                };
                text = text.Remove(at, random.Next(2) * random.Next(8)).Insert(at, piece);
            }

            var before = GC.GetAllocatedBytesForCurrentThread();
            var thrown = Record.Exception(() => new StudyPlan(StudyFile.Parse(text, Sample).Study, default).Dispose());
            Assert.True(thrown is null or InputException, $"{thrown}\n{text}");
            Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < 200_000_000, text);
            if (thrown is null) planned++;
        }

        Assert.InRange(planned, cases / 100, cases / 2);
    }
}
