using System.Text;
using System.Text.RegularExpressions;
using Nadir.Models.Reading;
using Nadir.Models.Tests.ProblemFiles;
using Nadir.Models.Tests.Programs;

namespace Nadir.Models.Tests.Fuzzing;

/// <summary>
/// Each damaged input must give a result or a refusal that names its file, within a cap on time and memory.
/// </summary>
public partial class ReaderFuzzTests(ITestOutputHelper output)
{
    private const long MostBytesAllocated = 128 << 20;

    // Far above what any input needs, so that only a hang meets it.
    private static readonly TimeSpan MostTime = TimeSpan.FromMinutes(1);

    private static readonly string[] Formulas =
    [
        "sum(100*(x[i+1] - x[i]^2)^2 + (1 - x[i])**2 for i in 1..2) + prod(x)",
        "if(a < 1 and not (x[1] >= .5 or a != 2), -a², atan2(a, 1E-3)) × max(x[a], `a`, pi)",
    ];

    private static readonly string[] Tables =
    [
        "Run 7\n# bench 2\n\nnote,x,y\n\"a, b\",1.5,-2\nc,3,4e1\n,,\nd,\"1,234.5\",0.25\n",
        "X;Y;Note\n1,5;2,250;a\n1.234,5;−3;\"b\nc\"\n",
        "# x   y\n 1.000  2\n 3\t4D-1\n",
    ];

    private static readonly string[] Words =
    [
        .. "( ) [ ] { } , ; . .. = == <= ≥ ^ - * / # ' \" ` \\ ⁻".Split(' '),
        .. "for in if not and sum min x y a e pi true nan inf".Split(' '),
        .. "0 -1 2 0.5 1,234 1e308 1e-320 9223372036854775808 1979-05-27 24:61:00".Split(' '),
        .. "\"\" [] {} [[1]] \"\"\" \"\\ud800\" \"\\u0000\"".Split(' '),
        .. "minimize fit data weight constraints variables define program".Split(' '),
        .. "max step log integer choices count start".Split(' '),
        "\n", "\t", " ", "", "\uFFFE", "😀", ", count = 2", ", start = 1",
        "\n[[define]]\n", "\n[program]\ncommand = ['{r}']\n",
    ];

    [Theory]
    [InlineData("formulas")]
    [InlineData("problems")]
    [InlineData("tables")]
    public Task Damaged_input_is_read_or_refused(string kind) => Fuzz(kind, 0, 400);

    [Theory]
    [Slow]
    [InlineData("formulas")]
    [InlineData("problems")]
    [InlineData("tables")]
    public Task Much_more_damaged_input_is_read_or_refused(string kind) => Fuzz(kind, 400, 25_000);

    private static void Use(ProblemFile file)
    {
        var point = file.Problem.Variables.Select(variable => variable.Upper).ToArray();
        if (file.Problem.Objective is not ProgramObjective) file.Problem.Evaluate(point);
        Assert.Equal(file.Problem.Constraints.Length, file.SidesAt(point).Count);
        file.Fit?.Summarize(point);
    }

    private static void ReadFormula(string text) => Use(ProblemFile.Parse(
        $"minimize = '''{text}'''\n[variables]\na = [0, 2]\nx = {{ min = 0, max = 1, count = 3 }}", "input"));

    private static void ReadProblem(string text) =>
        Use(ProblemFile.Parse(text, "input", Repository.PathOf("examples")));

    private static void ReadTable(string text)
    {
        var table = new TableReader(text, "input", ["x", "y"]);
        int[] columns = [table.IndexOf("x"), table.IndexOf("y")];
        if (columns.Contains(-1)) throw new InputException("input lacks a column.");
        var values = table.Read(columns);
        Assert.Equal(values[0].Length, values[1].Length);
        Assert.All(values[0].Concat(values[1]), value => Assert.True(double.IsFinite(value)));
    }

    private static byte[] Damage(string sample, Random random)
    {
        if (random.Next(3) == 0) return Mutator.Mutate(Encoding.UTF8.GetBytes(sample), random);
        var words = WordEdges().Split(sample);
        for (var edits = random.Next(1, 3); edits > 0; edits--)
        {
            var (at, word) = (
                random.Next(words.Length),
                random.Next(4) == 0 ? words[random.Next(words.Length)] : Words[random.Next(Words.Length)]);
            words[at] = random.Next(3) == 0 ? words[at] + word : word;
        }

        return Encoding.UTF8.GetBytes(string.Concat(words));
    }

    [GeneratedRegex(@"([\w.]+|\W)")]
    private static partial Regex WordEdges();

    private async Task Fuzz(string kind, int firstSeed, int count)
    {
        (string[] Samples, Action<string> Read) target = kind switch
        {
            "formulas" => (Formulas, ReadFormula),
            "tables" => (Tables, ReadTable),
            _ =>
                ([ProblemFileTests.Everything, Example("pressure-vessel"), Example("ringdown")], ReadProblem),
        };

        var (accepted, faults) = (0, new List<string>());
        for (var seed = firstSeed; seed < firstSeed + count && faults.Count < 5; seed++)
        {
            var input = Damage(target.Samples[seed % target.Samples.Length], new Random(seed));
            var thrown =
                await Record.ExceptionAsync(() => Task.Run(() => Attempt(target.Read, input)).WaitAsync(MostTime));
            if (thrown is null) accepted++;
            else if (thrown is not InputException
                || !(thrown.Message.Contains("input") || thrown.Message.Contains(".csv")))
                faults.Add($"Seed {seed}:\n{Encoding.UTF8.GetString(input)}\n{thrown}");
        }

        output.WriteLine($"{kind}: {accepted} of {count} read");
        Assert.True(faults.Count == 0, string.Join("\n\n", faults));
        Assert.InRange(accepted, count / 50, count - count / 50);

        static string Example(string name) => File.ReadAllText(Repository.PathOf($"examples/{name}.toml"));
    }

    private static void Attempt(Action<string> read, byte[] input)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            read(TextFile.Decode(input, "input"));
        }
        finally
        {
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytesAllocated);
        }
    }
}
