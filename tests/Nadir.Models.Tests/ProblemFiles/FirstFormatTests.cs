namespace Nadir.Models.Tests.ProblemFiles;

/// <summary>Problem files as the first release read them. Neither the files nor these values may change.</summary>
public class FirstFormatTests
{
    [Fact]
    public void Every_kind_of_variable_keeps_its_meaning() => Assert.Equal(
        [
            ("r", VariableKind.Real, 10, 200, null), ("shell", VariableKind.Stepped, 0.0625, 6.1875, 1),
            ("head", VariableKind.Choice, 0.25, 0.5, null), ("plates", VariableKind.Integer, 1, 3, null),
            ("rate", VariableKind.Log, 1e-6, 1, null), ("cells", VariableKind.LogInteger, 1, 1e6, null),
            ("even", VariableKind.Stepped, 2, 8, null), ("e", VariableKind.Real, 9.5, 9.5, null),
            ("wing span", VariableKind.Real, -1, 1, null),
            ("x[1]", VariableKind.Real, -5, 5, 1), ("x[2]", VariableKind.Real, -6, 5, 2),
        ],
        Load("formulas.toml").Problem.Variables.Select(v => (v.Name, v.Kind, v.Lower, v.Upper, v.Start)));

    [Fact]
    public void The_goal_and_the_constraints_keep_their_values()
    {
        var file = Load("formulas.toml");

        Assert.Equal((Goal.Maximize, true, "b2"), (file.Problem.Goal, file.Problem.IsNoisy, file.Version));
        Assert.Equal([0, 0, 1e-3, 0, 0], file.Problem.Constraints.Select(constraint => constraint.Tolerance));
        Assert.Equal([345.25, 4, -100, -1, -2, 1], ValuesOf(file, 10, 1, 0.5, 3, 0.5, 5, 4, 9.5, 0.5, 3, 4));
    }

    [Fact]
    public void Every_operator_and_function_keeps_its_value()
    {
        var file = Load("functions.toml");
        var sides = file.SidesAt([0.5, 2]);

        Assert.Equal(51, sides.Count);
        Assert.All(sides, pair => Assert.Equal(pair.Right, pair.Left, 1e-14));
    }

    [Fact]
    public void A_fit_keeps_its_table_and_weights()
    {
        var file = Load("fit.toml");

        Assert.Equal([1.5, 2.25, 1005], file.Fit.Summarize([1, 2]).Observed.ToArray());
        Assert.Equal([0.25 + 4 * 0.5625 + 1e6, -1], ValuesOf(file, 1, 2));
    }

    [Fact]
    public void A_program_is_called_in_the_same_way()
    {
        var file = Load("program.toml");
        using var objective = (ProgramObjective)file.Problem.Objective;
        var program = objective.Program;

        Assert.Equal(
            (TimeSpan.FromMinutes(90), 2, false, "3", 1.0),
            (program.Timeout, program.Retries, program.IsPersistent, program.Version, file.Problem.Variables[0].Start));
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The program is a script for sh.");
        Assert.Equal([18], ValuesOf(file, 1, 3, 0.5, -0.25));
    }

    [Fact]
    public void A_persistent_program_gives_named_outputs()
    {
        var file = Load("persistent.toml");
        using var objective = (ProgramObjective)file.Problem.Objective;

        Assert.Equal((TimeSpan.FromMinutes(5), true), (objective.Program.Timeout, objective.Program.IsPersistent));
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The program is a script for sh.");
        Assert.Equal([9, 0.25], ValuesOf(file, 2));
    }

    private static ProblemFile Load(string name) =>
        ProblemFile.Load(Repository.PathOf($"tests/Nadir.Models.Tests/Fixtures/format-1/{name}"));

    // The value, then each constraint's.
    private static double[] ValuesOf(ProblemFile file, params double[] point)
    {
        var constraints = new double[file.Problem.Constraints.Length];
        var value = file.Problem.Evaluate(new Evaluation { Point = point, Constraints = constraints });
        return [value, .. constraints];
    }
}
