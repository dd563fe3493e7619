using System.Globalization;
using System.Text.Json;
using Nadir.Lab.Tests.Studies;
using static Nadir.Lab.Tests.Studies.Toy;

namespace Nadir.Lab.Tests.Exports;

public sealed class ExportTests : IDisposable
{
    // COCO's f1 at instance 1 in two dimensions has the optimal value 79.48, and these errors at the three points.
    private static readonly Study Example = new()
    {
        Algorithms = [new("DE", new Visits())],
        Problems = ["bbob/f1"],
        Dimensions = [2],
        Runs = 2,
        Evaluations = 3,
    };

    private readonly TempFolder folder = new();

    private string Logs => folder.PathOf("logs");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Logs_that_fail_halfway_leave_no_folder()
    {
        using var parent = new TempFolder();
        AlgorithmFacts[] algorithms = [new() { Label = "a" }, new() { Label = "b" }];
        Assert.Throws<IOException>(() => Lab.Exports.LogFolder.FillEach(parent.Root, algorithms, logs =>
        {
            logs.Create("data/runs.dat").Dispose();
            if (logs.Name == "b") throw new IOException("The disk is full.");
        }));

        Assert.Empty(Directory.GetFileSystemEntries(parent.Root));
    }

    [Fact]
    public void Csv_has_a_row_per_run_in_any_culture()
    {
        var study = Toy.Study with
        {
            Algorithms = [new("=cmd|\"a,b\"", "de")],
            Problems =
            [
                Named("@flat", _ => -1.5) with { Optimum = -1.25 },
                Named("nan", _ => double.NaN),
                Named("free", _ => 1e-20) with { Optimum = null },
            ],
            Runs = 1,
        };
        using var results = Run(study);
        using var csv = new StringWriter { NewLine = "\n" };
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        results.ExportCsv(csv);

        var (lines, runs) = (csv.ToString().Split('\n'), results.Runs().ToList());
        Assert.Equal(
            "algorithm,problem,dimension,instance,run,seed,evaluations,value,error,feasible,stop,seconds", lines[0]);
        Assert.Equal(
            [
                $"\"'=cmd|\"\"a,b\"\"\",'@flat,2,0,1,{runs[0].Seed},120,-1.5,-0.25,true,evaluations",
                $"\"'=cmd|\"\"a,b\"\"\",nan,2,0,1,{runs[1].Seed},120,,,false,evaluations",
                $"\"'=cmd|\"\"a,b\"\"\",free,2,0,1,{runs[2].Seed},120,1E-20,,true,evaluations",
            ],
            lines[1..^1].Select(line => line[..line.LastIndexOf(',')]));
        Assert.Equal(runs[0].Elapsed.TotalSeconds, Number(lines[1].Split(',')[^1]));
    }

    [Fact]
    public void Csv_of_a_study_without_runs_is_its_header()
    {
        using var csv = new StringWriter();
        Lab.Exports.CsvExport.Write([], csv);

        Assert.EndsWith("stop,seconds", csv.ToString().TrimEnd());
    }

    [Fact]
    public void Ioh_has_an_index_and_a_block_per_run()
    {
        using var results = Run(Example);
        results.ExportIoh(Logs);

        var index = Json("DE/IOHprofiler_f1_bbob_f1.json");
        Assert.Equal(
            [
                "version", "suite", "function_id", "function_name", "maximization", "algorithm", "attributes",
                "scenarios",
            ],
            index.EnumerateObject().Select(property => property.Name));
        var scenario = index.GetProperty("scenarios").EnumerateArray().Single();
        var run = scenario.GetProperty("runs")[1];
        Assert.Equal((1, 3), (run.GetProperty("instance").GetInt32(), run.GetProperty("evals").GetInt32()));
        Assert.Equal(["evals", "y", "x"], run.GetProperty("best").EnumerateObject().Select(property => property.Name));
        Assert.Equal([0.25, -1], run.GetProperty("best").GetProperty("x").Deserialize<double[]>()!);
        Assert.Equal(0.02459408, run.GetProperty("best").GetProperty("y").GetDouble(), 1e-12);

        string[] block = ["evaluations raw_y", "1 1.40209408", "2 0.02459408", "3 0.02459408"];
        Assert.Equal([.. block, .. block], Rounded($"DE/{scenario.GetProperty("path")}"));
    }

    [Fact]
    public void Ioh_logs_values_where_no_optimum_is_known_and_never_an_infeasible_one()
    {
        var problem = Problem.Maximize(x => 5 - x[0], Box()).SubjectTo(x => 0.1 - x[0]);
        using var results = Run(Example with { Problems = ["bbob/f7", new("own", problem)], Runs = 1 });
        results.ExportIoh(Logs);

        Assert.True(Json("DE/IOHprofiler_f2_own.json").GetProperty("maximization").GetBoolean());
        Assert.Equal(
            ["evaluations raw_y", "1 -3E+21", "2 4.75", "3 4.75"], Rounded("DE/data_f2_own/IOHprofiler_f2_DIM2.dat"));
        Assert.Equal("bbob/f7", Json("DE/IOHprofiler_f1_bbob_f7.json").GetProperty("function_name").GetString());
    }

    [Fact]
    public void Coco_has_an_index_and_rows_by_target_and_by_count()
    {
        using var results = Run(Example with { Problems = ["bbob/f1", Named("own")] });

        Assert.Equal("own", results.ExportCoco(Logs).Single().Name);
        Assert.Equal(
            "suite = 'bbob', funcId = 1, DIM = 2, Precision = 1.000e-08, algId = 'DE', " +
            "coco_version = '', logger = 'bbob', data_format = 'bbob-new2'\n" +
            "% Visits\ndata_f1/bbobexp_f1_DIM2.dat, 1:3|2.5e-02, 1:3|2.5e-02\n",
            File.ReadAllText(Path.Combine(Logs, "DE/bbobexp_f1.info")));
        string[] block =
        [
            "% f evaluations | g evaluations | best noise-free fitness - Fopt (7.948000000000e+01) + sum g_i+ | " +
            "measured fitness | best measured fitness or single-digit g-values | x1 | x2...",
            "1 0 1.40209408 80.88209408 80.88209408",
            "2 0 0.02459408 79.50459408 79.50459408",
            "3 0 0.02459408 79.50459408 79.50459408",
        ];
        Assert.Equal([.. block, .. block], Rounded("DE/data_f1/bbobexp_f1_DIM2.dat"));
        Assert.Equal([.. block, .. block], Rounded("DE/data_f1/bbobexp_f1_DIM2.tdat"));
    }

    [Fact]
    public void Coco_rows_equal_those_of_a_log_of_every_evaluation()
    {
        using var results = Run(
            Example with { Algorithms = ["de"], Dimensions = [3], Runs = 1, Evaluations = 7777, Seed = 1 });
        results.ExportCoco(Logs);
        var (instance, errors) = (Suites.BenchmarkCatalog.Find("bbob/f1").Create(3), new List<double>());
        Solver.Solve(instance.Problem, Algorithm.Parse("de"), new()
        {
            Seed = results.Runs().Single().Seed,
            MaxEvaluations = 7777,
            StopWhen = best =>
            {
                errors.Add(best.Value - instance.OptimalValue);
                return false;
            },
        });

        double Level(int count) =>
            Math.Ceiling(20 * Math.Log10(errors[count - 1] == 0 ? 1e-9 : Math.Max(errors[count - 1], 1e-8)));
        var byTarget = Enumerable.Range(1, 7777).Where(count => count is 1 or 7777 || Level(count) < Level(count - 1));
        var byCount = Enumerable.Range(0, 78).Select(k => (int)Math.Pow(10, k / 20.0))
            .Union([3, 6, 15, 30, 60, 150, 300, 600, 1500, 3000, 6000, 7777]);
        Assert.True(errors[^1] < 1e-8);
        Assert.Equal(byTarget.Select(count => (count, errors[count - 1])), Errors("de/data_f1/bbobexp_f1_DIM3.dat"));
        Assert.Equal(
            byCount.Order().Select(count => (count, errors[count - 1])), Errors("de/data_f1/bbobexp_f1_DIM3.tdat"));
    }

    [Fact]
    public void Names_become_distinct_folders_inside_the_export()
    {
        string[] labels = ["../../up", "UP", "con", "a'b, c=d", "...", "Crête"];
        using var results = Run(
            Example with
            {
                Algorithms = [.. labels.Select(label => new StudyAlgorithm(label, "de"))],
                Problems = [Named("../p\"")],
            });
        results.ExportIoh(Logs);

        string[] folders = ["up", "UP-2", "con_", "a_b_c_d", "unnamed", "Crête"];
        Assert.Equal(
            labels,
            folders.Select(
                name => Json($"{name}/IOHprofiler_f1_p.json")
                    .GetProperty("algorithm").GetProperty("name").GetString()));
        Assert.Equal(6, Directory.GetDirectories(Logs).Length);
    }

    [Fact]
    public void Logs_overwrite_nothing_and_hold_only_what_their_readers_take()
    {
        using var results = Run(
            Example with { Problems = ["cec2017/f1"], Dimensions = [10], Algorithms = ["de"], Instances = [65_536] });
        Refuses(() => results.ExportCoco(Logs), "has none", "ioh");
        Refuses(() => results.ExportIoh(Logs), "65535");

        using var other = Example.Run(folder.PathOf("other.db"));
        other.ExportIoh(Logs);
        Refuses(() => other.ExportCoco(Logs), "already exists");
        Refuses(() => other.ExportIoh(other.Path), "folder");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private StudyResults Run(Study study) => study.Run(folder.PathOf("study.db"));

    private JsonElement Json(string name) => JsonElement.Parse(File.ReadAllBytes(Path.Combine(Logs, name)));

    private IEnumerable<(int, double)> Errors(string name) =>
        File.ReadAllLines(Path.Combine(Logs, name)).Skip(1).Select(line => line.Split(' '))
            .Select(cells => ((int)Number(cells[0]), Number(cells[2])));

    private string[] Rounded(string name) =>
    [
        .. File.ReadAllText(Path.Combine(Logs, name)).Split('\n')[..^1].Select(line => char.IsDigit(line[0])
            ? string.Join(
                ' ', line.Split(' ').Select(cell => Math.Round(Number(cell), 8).ToString(CultureInfo.InvariantCulture)))
            : line),
    ];

    private sealed record Visits : Algorithm
    {
        protected override IEnumerable<Batch> Steps(SearchContext search)
        {
            var batch = search.NewBatch(3);
            (batch[0][0], batch[0][1], batch[1][0], batch[1][1], batch[2][0], batch[2][1]) = (0, 0, 0.25, -1, 1, 1);
            yield return batch;
        }
    }
}
