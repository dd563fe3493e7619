using Nadir.Models.Formulas;
using Nadir.Models.Reading;
using Nadir.Text;

namespace Nadir.Models;

/// <summary>Reads a problem file's <c>[variables]</c>.</summary>
internal sealed class VariablesReader
{
    private const int MostVariables = 100_000;
    private const int MostChoices = 1_000_000;

    private readonly Definitions definitions;
    private readonly Scope constants = new(allowsExternals: true);
    private long choiceCount;

    public VariablesReader(TomlTable table, Definitions definitions)
    {
        this.definitions = definitions;
        if (table.Values.Count == 0) throw table.Place.Error("[variables] is empty. Add one, such as x = [0, 1].");
        foreach (var entry in table.Values) Read(entry);
    }

    public List<Variable> Variables { get; } = [];

    public List<VariableGroup> Groups { get; } = [];

    private void Read(TomlValue entry)
    {
        var name = entry.Key;
        if (name.Length is 0 or > 100 || name != name.Trim() || name.Any(c => char.IsControl(c) || "[]{}`".Contains(c)))
            throw entry.Error(
                $"'{TextFile.Excerpt(name)}' cannot name a variable: use up to 100 characters, " +
                "without brackets or backticks.");

        var table = entry.IsTable ? entry.AsTable() : null;
        table?.AllowOnly("min", "max", "start", "step", "integer", "log", "choices", "count");
        var count = table?["count"] is { } given ? Count(given) : 1;
        if (Variables.Count + count > MostVariables) throw TooMany(entry);

        var group = new VariableGroup(name, Variables.Count, count, table?["count"] is not null);
        Groups.Add(group);
        if (table is null)
        {
            Variables.Add(Shorthand(entry));
            return;
        }

        var element = table["choices"] is { } choices ? Choice(table, choices, group) : Range(table, group);
        var start = table["start"] is { } starts ? PerElement(starts, group, item => Start(item, table)) : null;
        for (var k = 0; k < count; k++)
        {
            var elementName = group.IsArray ? $"{name}[{k + 1}]" : name;
            var variable = entry.Place.Blame(() => element(elementName, k));
            Variables.Add(start is null ? variable : entry.Place.Blame(() => variable.StartingAt(start(k))));
        }
    }

    private Variable Shorthand(TomlValue entry)
    {
        var (lower, upper) = entry.AsOneOrMany() switch
        {
            _ when entry.IsNumber => (entry.AsNumber(), entry.AsNumber()),
            [var least, var most] => (Number(least), Number(most)),
            _ => throw entry.Mismatch("[min, max], one fixed number, or a table such as { choices = [1, 2, 5] }"),
        };
        return entry.Place.Blame(() => Variable.Real(entry.Key, lower, upper));
    }

    private Func<string, int, Variable> Range(TomlTable table, VariableGroup group)
    {
        var (lower, upper) =
            (PerElement(table.Require("min"), group, Number), PerElement(table.Require("max"), group, Number));
        var (isInteger, isLog) = (table["integer"]?.AsBoolean() ?? false, table["log"]?.AsBoolean() ?? false);
        if (table["step"] is not { } given)
        {
            return (name, k) => isInteger
                ? isLog ? Variable.LogInteger(name, lower(k), upper(k)) : Variable.Integer(name, lower(k), upper(k))
                : isLog ? Variable.Log(name, lower(k), upper(k)) : Variable.Real(name, lower(k), upper(k));
        }

        if (isLog) throw given.Error($"Variable '{group.Name}' cannot have both 'step' and 'log'.");
        var step = PerElement(given, group, Number);
        return (name, k) => isInteger && !(double.IsInteger(lower(k)) && double.IsInteger(step(k)))
            ? throw new InputException(
                $"Variable '{name}' is an integer, so its 'min' and 'step' must be whole numbers.")
            : Variable.Stepped(name, lower(k), upper(k), step(k));
    }

    private Func<string, int, Variable> Choice(TomlTable table, TomlValue given, VariableGroup group)
    {
        if (table.Values.FirstOrDefault(value => value.Key is not ("choices" or "start" or "count")) is { } other)
            throw other.Error($"Variable '{group.Name}' cannot have both 'choices' and '{other.Key}'.");
        var items = given.AsList();
        if ((choiceCount += (long)items.Count * group.Count) > MostChoices)
            throw given.Error("The variables have more choices in all than the limit of 1,000,000.");

        if (items.All(item => item.IsText))
        {
            var texts = items.Select(item => item.AsText()).ToArray();
            return (name, _) => Variable.Choice(name, texts);
        }

        var numbers = items.Select(item => item.IsNumber ? item.AsNumber() : double.NaN).ToArray();
        if (!Array.TrueForAll(numbers, double.IsFinite))
            throw given.Error($"The choices of '{group.Name}' must be all finite numbers, or all texts.");
        return (name, _) => Variable.Choice(name, numbers);
    }

    private double Start(TomlValue start, TomlTable table)
    {
        if (table["choices"]?.AsList() is not [{ IsText: true }, ..] choices) return Number(start);
        var labels = choices.Select(choice => choice.AsText()).ToList();
        var index = labels.IndexOf(start.AsText());
        return index >= 0
            ? index
            : throw start.Error(
                $"The start {start} is not among the choices.{Spelling.Suggest(start.AsText(), labels)}");
    }

    /// <summary>One value for all of an array's elements, or a list with a value for each.</summary>
    private static Func<int, double> PerElement(TomlValue value, VariableGroup group, Func<TomlValue, double> read)
    {
        if (!value.IsList || !group.IsArray)
        {
            var single = read(value);
            return _ => single;
        }

        if (value.AsList().Count != group.Count) throw value.Mismatch($"one value, or a list of {group.Count}");
        var each = value.AsList().Select(read).ToArray();
        return k => each[k];
    }

    private int Count(TomlValue value) => Number(value) switch
    {
        > MostVariables => throw TooMany(value),
        >= 1 and var count when count == (int)count => (int)count,
        _ => throw value.Mismatch("a whole number, at least 1"),
    };

    /// <summary>A number, or a formula of constants such as "2*pi".</summary>
    private double Number(TomlValue value)
    {
        if (!value.IsText) return value.AsNumber();
        var formula = Formula.ParseValue(FormulaText.Of(value));
        definitions.AddTo(constants, formula.Names.Select(name => name.Text));
        var term = constants.Expand(formula)[0];
        if (term.IsConstant) return term.Value;
        var unknown = constants.ExternalsOf([term])[0];
        throw value.Error(
            $"'{value.Key}' must be a number or a formula of constants, and {unknown.At} is not a constant." +
            constants.Advise(unknown.Name, definitions.Names));
    }

    private static InputException TooMany(TomlValue at) =>
        at.Error("The problem has more variables than the limit of 100,000.");
}
