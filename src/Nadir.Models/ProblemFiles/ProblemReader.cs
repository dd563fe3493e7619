using Nadir.Models.Formulas;
using Nadir.Models.Reading;

namespace Nadir.Models;

/// <summary>
/// Checks a problem file's keys, and builds its problem: of formulas, of a fit, or of a program's outputs.
/// </summary>
internal sealed class ProblemReader
{
    private static readonly string[] Keys =
    [
        "minimize", "maximize", "fit", "constraints", "tolerance", "noisy", "version",
        "data", "weight", "decimal", "variables", "define", "program",
    ];

    private readonly TomlTable file;
    private readonly string folder;
    private readonly Definitions definitions;

    public ProblemReader(TomlTable file, string folder)
    {
        (this.file, this.folder) = (file.AllowOnly(Keys), folder);
        var goal = ReadGoal();
        definitions = new(file["define"]?.AsTable());
        Variables = new(
            file["variables"]?.AsTable() ?? throw file.Place.Error("The table [variables] is missing."), definitions);
        Version = file["version"]?.AsTextOrNumber();

        Objective objective;
        if (goal.Key == "fit")
        {
            Fitted = ReadFit(goal);
            Constraints = new(file, Scope = Fitted.Scope);
            objective = Constrained(Fitted);
        }
        else
        {
            // A program may print an output called e or pi, which then wins over the constant.
            var hasProgram = file["program"] is not null;
            Scope = NewScope(allowsExternals: hasProgram, shadowed: hasProgram ? Scope.BuiltInNames : []);
            var value = Scope.Expand(Formula.ParseValue(new(goal.AsText(), goal.Place)))[0];
            Constraints = new(file, Scope);
            objective = file["program"] is { } program ? ReadProgram(program.AsTable(), value) : Compile(value);
        }

        StrayKeys.RefuseUnused(file, Scope.Used);
        var problem = goal.Key == "maximize"
            ? Problem.Maximize(objective, Variables.Variables)
            : Problem.Minimize(objective, Variables.Variables);
        Problem = file["noisy"]?.AsBoolean() == true ? problem.AsNoisy() : problem;
    }

    public Problem Problem { get; }

    public VariablesReader Variables { get; }

    public Scope Scope { get; }

    public FileConstraints Constraints { get; }

    public FormulaModel? Fitted { get; }

    public string? DataPath { get; private set; }

    public string? Version { get; }

    private TomlValue ReadGoal()
    {
        StrayKeys.RefuseByName(file);
        TomlValue? goal = null;
        foreach (var value in file.Values)
        {
            if (value.Key is "data" or "weight" or "decimal" && file["fit"] is null)
                throw value.Error($"'{value.Key}' belongs to a fit, and this file has no 'fit'.");
            if (value.Key is not ("minimize" or "maximize" or "fit")) continue;
            goal = goal is null
                ? value
                : throw value.Error($"A problem has one goal, but this has '{goal.Key}' and '{value.Key}'.");
        }

        return goal
            ?? throw file.Place.Error(
                "The problem has no goal. Give 'minimize', 'maximize' or 'fit' at the top of the file.");
    }

    private Scope NewScope(bool allowsExternals, IReadOnlyCollection<string> shadowed)
    {
        var scope = new Scope(allowsExternals) { Shadowed = shadowed, Pending = definitions.Names };
        scope.AddVariables(Variables.Variables, Variables.Groups);
        foreach (var name in definitions.Names)
        {
            if (scope.Has(name))
                throw file.Require("define").AsTable().Require(name)
                    .Error($"'{name}' is both a variable and a definition.");
        }

        definitions.AddTo(scope, definitions.Names);
        return scope;
    }

    private Objective Compile(Term value) => Constraints.Values.Count == 0
        ? Objective.From(CompiledTerms.Function(value))
        : new FormulaObjective(new([value, .. Constraints.Values], []), Constraints.Constraints);

    private FormulaModel ReadFit(TomlValue fit)
    {
        if (file["program"] is { } program)
            throw program.Error("A fit computes its model from a formula, so it takes no [program].");
        var data = file["data"] ?? throw fit.Error("A fit needs a table of measurements: add data = \"file.csv\".");
        var mark = file["decimal"]?.AsText() switch
        {
            null => (char?)null,
            ("." or ",") and var given => given[0],
            _ => throw file.Require("decimal").Mismatch("\".\" or \",\""),
        };

        // A file written on Windows should find its data anywhere.
        var path = DataPath = Path.Combine(folder, data.AsText().Replace('\\', '/'));
        var weight = file["weight"] is { } formula ? FormulaText.Of(formula) : null;
        return new(new(fit.AsText(), fit.Place), weight, shadowed => NewScope(allowsExternals: true, shadowed), Open);

        TableReader Open(List<string> names) =>
            new(data.Place.Blame(() => TextFile.Read(path, TableReader.MostBytes, names)), path, names, mark);
    }

    private Objective Constrained(FormulaModel model)
    {
        var squares = Objective.FromResiduals(model.Residuals, model.Rows);
        if (Scope.ExternalsOf(Constraints.Values) is [var column, ..])
            throw column.Source.Error(
                column.At,
                $"A constraint cannot use a column, and {column.At} is no variable.{Scope.Advise(column.Name, [])}");
        return Constraints.Values.Count == 0
            ? squares
            : new FormulaObjective(
                new([Scope.Graph.Constant(0), .. Constraints.Values], []), Constraints.Constraints, squares);
    }

    private ProgramObjective ReadProgram(TomlTable table, Term value)
    {
        table.AllowOnly("command", "timeout", "retries", "persistent");
        var command = table.Require("command");
        if (!command.IsList)
            throw command.Mismatch("a list of the program and its arguments, such as [\"python3\", \"wing.py\"]");
        var arguments = command.AsList().Select(argument => argument.AsTextOrNumber()).ToList();
        var (timeout, retries) = (table["timeout"]?.AsDuration(), (int)(table["retries"]?.AsWhole(0, 100) ?? 0));
        var isPersistent = table["persistent"]?.AsBoolean() ?? false;

        List<Term> roots = [value, .. Constraints.Values];
        var outputs = Scope.ExternalsOf(roots);
        var needed = outputs.FindAll(output => output.Fallback is null);
        var optional = outputs.FindAll(output => output.Fallback is not null);
        var terms = new CompiledTerms(roots, [.. needed.Concat(optional).Select(output => output.Term)]);
        var program = command.Place.Blame(() => new ExternalProgram(arguments)
        {
            Folder = folder,
            Timeout = timeout,
            Retries = retries,
            IsPersistent = isPersistent,
            Version = Version,
        });
        return command.Place.Blame(() => new ProgramObjective(
            program, Variables.Variables, needed.Select(output => output.Name), terms.Evaluate, Constraints.Constraints)
        {
            OptionalOutputs = [.. optional.Select(output => (output.Name, output.Fallback!.Value))],
        });
    }
}
