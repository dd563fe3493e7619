using Nadir.Models.Formulas;
using Nadir.Models.Reading;

namespace Nadir.Models;

/// <summary>A problem file's <c>constraints</c>, as terms. <c>a &lt;= x &lt;= b</c> is two of them.</summary>
internal sealed class FileConstraints
{
    public FileConstraints(TomlTable file, Scope scope)
    {
        var tolerance = file["tolerance"]?.AsNumber() ?? 1e-6;
        if (!(tolerance >= 0 && double.IsFinite(tolerance)))
            throw file.Require("tolerance").Mismatch("a finite number, zero or more");

        foreach (var item in file["constraints"]?.AsOneOrMany() ?? [])
        {
            var formula = Parser.Parse(new(item.AsText(), item.Place));
            if (formula.Relations.Count == 0) throw item.Error($"The constraint {item} needs '<=', '>=' or '=='.");
            var sides = scope.Expand(formula);
            for (var k = 0; k < formula.Relations.Count; k++)
            {
                var (relation, text) = (Checked(formula.Relations[k], formula.Source), formula.TextOf(k, k + 1));
                var (less, more) = relation == ">=" ? (sides[k + 1], sides[k]) : (sides[k], sides[k + 1]);
                Constraints.Add(relation == "==" ? Constraint.Equality(text, tolerance) : Constraint.Inequality(text));
                Values.Add(scope.Graph.Apply(Operation.Subtract, less, more));
                Sides.Add(sides[k]);
                Sides.Add(sides[k + 1]);
            }
        }
    }

    public List<Constraint> Constraints { get; } = [];

    public List<Term> Values { get; } = [];

    /// <summary>The left and the right side of each, in turn.</summary>
    public List<Term> Sides { get; } = [];

    private static string Checked(Token relation, FormulaText source) => relation.Text switch
    {
        "<=" or ">=" or "==" => relation.Text,
        "!=" => throw source.Error(relation, "A constraint takes '<=', '>=' or '==', not '!='."),
        _ => throw source.Error(relation, $"A constraint takes '<=', '>=' or '=='. Write '{relation.Text}='."),
    };
}
