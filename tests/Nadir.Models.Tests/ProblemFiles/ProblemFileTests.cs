using System.Text;

namespace Nadir.Models.Tests.ProblemFiles;

public class ProblemFileTests
{
    internal const string Everything = """
        maximize = "r + spread + offsets[plates]"
        constraints = ["0.5*r ≤ shell", "area >= 100", "x[1] == x[2]", "1 <= plates   <= 2"]
        tolerance = 1e-3
        noisy = true
        version = 2

        [variables]
        r = [10, "100*two"]
        shell = { min = 0.0625, max = 6.2, step = 0.0625, start = 1 }
        head = { choices = [0.5, 0.25] }
        metal = { choices = ["steel", "tin"], start = "tin" }
        plates = { min = 1, max = 3, integer = true }
        rate = { min = 1e-6, max = 1, log = true }
        cells = { min = 1, max = 1e6, log = true, integer = true }
        g = 9.81
        x = { min = [-5, -6], max = 5, count = "two", start = [1, 2] }

        [define]
        area = "r*side"
        spread = "sum(x[i]^2 for i in 1..two)"
        side = "two*r"
        two = 2
        offsets = [100, 200, "150*two"]
        """;

    private static readonly double[] Point = [10, 1, 0.5, 0, 3, 0.1, 5, 9.81, 3, 4];

    [Fact]
    public void Every_kind_of_variable_is_read()
    {
        var file = ProblemFile.Parse(Everything);

        Assert.Equal(
            [
                ("r", VariableKind.Real, 10, 200, null), ("shell", VariableKind.Stepped, 0.0625, 6.1875, 1),
                ("head", VariableKind.Choice, 0.25, 0.5, null), ("metal", VariableKind.Choice, 0, 1, 1),
                ("plates", VariableKind.Integer, 1, 3, null), ("rate", VariableKind.Log, 1e-6, 1, null),
                ("cells", VariableKind.LogInteger, 1, 1e6, null), ("g", VariableKind.Real, 9.81, 9.81, null),
                ("x[1]", VariableKind.Real, -5, 5, 1), ("x[2]", VariableKind.Real, -6, 5, 2),
            ],
            file.Problem.Variables.Select(v => (v.Name, v.Kind, v.Lower, v.Upper, v.Start)));
        Assert.Equal((Goal.Maximize, true, "2"), (file.Problem.Goal, file.Problem.IsNoisy, file.Version));
    }

    [Fact]
    public void Constraints_have_their_text_value_and_sides()
    {
        var file = ProblemFile.Parse(Everything);
        var values = new double[5];

        Assert.Equal(335, file.Problem.Evaluate(new Evaluation { Point = Point, Constraints = values }));
        Assert.Equal([4, -100, -1, -2, 1], values);
        Assert.Equal([(5, 1), (200, 100), (3, 4), (1, 3), (3, 2)], file.SidesAt(Point));
        Assert.Equal(
            ["0.5*r ≤ shell", "area >= 100", "x[1] == x[2]", "1 <= plates", "plates <= 2"],
            file.Problem.Constraints.Select(constraint => constraint.Name));
        Assert.Equal([0, 0, 1e-3, 0, 0], file.Problem.Constraints.Select(constraint => constraint.Tolerance));
    }

    [Fact]
    public void A_file_saved_by_windows_is_the_same_problem()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("é ü.toml"), Everything.ReplaceLineEndings("\r\n"), Encoding.Unicode);
        var file = ProblemFile.Load(folder.PathOf("é ü.toml"));

        Assert.Equal((335, "é ü.toml"), (file.Problem.Evaluate(Point), file.Name));
        Assert.Equal(ProblemFile.Parse(Everything).ContentHash, file.ContentHash);
        Assert.NotEqual(ProblemFile.Parse(Everything.Replace("9.81", "9.8")).ContentHash, file.ContentHash);
    }

    [Fact]
    public void A_program_is_asked_for_the_names_that_the_file_does_not_define()
    {
        var file = ProblemFile.Parse("""
            minimize = "drag + angle"
            constraints = ["`max lift` >= 1.2*angle"]
            variables.angle = [0, 9]
            define.unused = "never_printed"
            program = { command = ["wing", "{angle}", 3], timeout = "30s", retries = 1, persistent = false }
            """);

        Assert.Equal(["drag", "max lift"], Assert.IsType<ProgramObjective>(file.Problem.Objective).OutputNames);
        Assert.Equal([(7, 6)], file.SidesAt([5], new Dictionary<string, double> { ["max lift"] = 7 }));
        Assert.Equal([(double.NaN, 6)], file.SidesAt([5]));
    }

    [Theory]
    [InlineData("e + pi*f", """{"e": 7, "f": 1}""", 7 + Math.PI)]
    [InlineData("e + pi*f", """{"f": 2, "pi": 3}""", Math.E + 6)]
    [InlineData("`e`", """{"f": 1}""", double.NaN)]
    public void An_output_wins_over_a_built_in_constant(string formula, string printed, double expected)
    {
        using var folder = new TempFolder();
        var script = folder.Script($"echo '{printed}'");
        var text = $"minimize = '{formula}'\nvariables.x = [0, 1]\nprogram.command = ['sh', '{script}']";

        Assert.Equal(expected, ProblemFile.Parse(text, folder: folder.Root).Problem.Evaluate(0));
    }

    [Theory]
    [InlineData("x = [5, 1]", "reversed bounds")]
    [InlineData("x = [0, inf]", "finite bounds")]
    [InlineData("x = [1, 2, 3]", "choices = ")]
    [InlineData("x = ['low', 'high']", "'low' is not a constant")]
    [InlineData("x = { min = -1, max = 1, log = true }", "must not include zero")]
    [InlineData("x = { min = 0, max = 1, start = 2 }", "outside its bounds")]
    [InlineData("x = { min = 0, max = 1, intger = true }", "Unknown key 'intger' in 'x'. Did you mean 'integer'?")]
    [InlineData("x = { min = 0 }", "'max' is missing")]
    [InlineData("x = { min = 0, max = 1, step = 0 }", "step above zero")]
    [InlineData("x = { min = 1, max = 9, step = 1, log = true }", "both 'step' and 'log'")]
    [InlineData("x = { min = 1, max = 9, step = 0.5, integer = true }", "whole numbers")]
    [InlineData("x = { min = 0, max = 1, count = 0 }", "at least 1")]
    [InlineData("x = { min = [0, 0], max = 1, count = 3 }", "a list of 3")]
    [InlineData("x = { choices = [] }", "at least one choice")]
    [InlineData("x = { choices = [1, 'a'] }", "all texts")]
    [InlineData("x = { choices = [1, 2], min = 0 }", "both 'choices' and 'min'")]
    [InlineData("x = { choices = ['steel'], start = 'steal' }", "Did you mean 'steel'?")]
    [InlineData("'x[1]' = [0, 1]", "cannot name a variable")]
    [InlineData("noisy = true", "Move it above")]
    [InlineData("tolerance = 1e-3", "Move it above")]
    [InlineData("constraints = ['x <= 1']", "Move it above")]
    public void A_bad_variable_is_refused_on_its_line(string line, string expected) =>
        AssertRefused($"minimize = '1'\n[variables]\n{line}", 3, expected);

    [Theory]
    [InlineData("minimize = '''x +\n 2*yy +\n 1'''", 2, "'yy'.\n     2*yy +\n       ^")]
    [InlineData("minimize = \"\"\"\nx +\n2*\n\"\"\"", 3, "the end of the formula.\n    2*\n      ^")]
    [InlineData("minimise = 'x'", 1, "Did you mean 'minimize'?")]
    [InlineData("minimize = 'x'\nmaximize = 'x'", 2, "one goal")]
    [InlineData("minimize = 'lenght'\ndefine.length = 2", 1, "Did you mean 'length'?")]
    [InlineData("minimize = 'a'\ndefine.a = 'lenght'\ndefine.length = 2", 2, "Did you mean 'length'?")]
    [InlineData("minimize = 'a'\n[define]\nz = 'a'\na = 'b + x'\nb = '2*a'", 4, "cycle: a -> b -> a")]
    [InlineData("minimize = 'x'\ndefine.x = 1", 2, "both a variable and a definition")]
    [InlineData("minimize = 'x'\ndefine.a = true", 2, "a number, a formula")]
    [InlineData("minimize = 'x'\nconstraints = [\n'x <= 1',\n'x < 1']", 4, "Write '<='")]
    [InlineData("minimize = 'x'\nconstraints = ['x - 1']", 2, "needs '<='")]
    [InlineData("minimize = 'x'\n[define]\nconstraints = ['x <= 1']", 3, "inside [define]")]
    [InlineData("minimize = 'x'\ntolerance = -1", 2, "zero or more")]
    [InlineData("minimize = 'x'\nnoisy = 'yes'", 2, "true or false")]
    [InlineData("minimize = 'x'\ndata = 'a.csv'", 2, "belongs to a fit")]
    [InlineData("minimize = 'm'\nvariables.m.choices = ['a', 'b']", 1, "only a program")]
    [InlineData("fit = 'y = x'", 1, "needs a table")]
    [InlineData("fit = 'y = x'\ndata = 'absent.csv'", 2, "no such file")]
    [InlineData("minimize = 'output'\nprogram.command = 'python3 a.py'", 2, "a list of the program")]
    [InlineData("minimize = 'output'\nprogram.command = ['a', '{y}']", 2, "y")]
    [InlineData("minimize = 'output'\nprogram.command = ['a']\nprogram.timeout = 'soon'", 3, "not a duration")]
    public void A_bad_file_is_refused_on_the_line_at_fault(string text, int line, string expected) =>
        AssertRefused($"{text}\n[variables.x]\nmin = 0\nmax = 1", line, expected);

    private static void AssertRefused(string text, int line, string expected)
    {
        var message = Assert.Throws<InputException>(() => ProblemFile.Parse(text, "p.toml")).Message;
        Assert.StartsWith($"p.toml, line {line}: ", message);
        Assert.Contains(expected, message);
    }
}
