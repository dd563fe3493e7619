using Nadir.Models.Reading;

namespace Nadir.Models.Formulas;

/// <summary>
/// A file's <c>[define]</c> table: numbers, lists and formulas, which may use each other in any order.
/// </summary>
internal sealed class Definitions
{
    private readonly Dictionary<string, Definition> byName = [];

    public Definitions(TomlTable? table)
    {
        foreach (var value in table?.Values ?? []) byName.Add(value.Key, new(value));
    }

    public IEnumerable<string> Names => byName.Keys;

    /// <summary>Adds those of the names that are defined here to the scope, each after the ones that it uses.</summary>
    public void AddTo(Scope scope, IEnumerable<string> names)
    {
        // A stack of our own, since a chain of definitions may be as long as the file.
        var path = new List<Visit>();
        var open = new HashSet<Definition>();
        foreach (var name in names)
        {
            Enter(name);
            while (path is [.., var top])
            {
                if (top.NextUse < top.Definition.Uses.Count)
                {
                    Enter(top.Definition.Uses[top.NextUse++].Text);
                    continue;
                }

                scope.Add(top.Definition.Value.Key, top.Definition.Expand(scope));
                open.Remove(top.Definition);
                path.RemoveAt(path.Count - 1);
            }
        }

        void Enter(string name)
        {
            if (scope.Has(name) || !byName.TryGetValue(name, out var definition)) return;
            if (!open.Add(definition)) throw Cycle(definition, path);
            path.Add(new(definition));
        }
    }

    private static InputException Cycle(Definition again, List<Visit> path)
    {
        var names = path.SkipWhile(visit => visit.Definition != again).Select(visit => visit.Definition.Value.Key);
        var cycle = TextFile.Excerpt(string.Join(" -> ", names.Append(again.Value.Key)), 200);
        return again.Value.Error($"The definitions form a cycle: {cycle}.");
    }

    private sealed class Visit(Definition definition)
    {
        public Definition Definition => definition;

        public int NextUse { get; set; }
    }

    private sealed class Definition
    {
        private readonly List<Formula?> formulas = [];

        public Definition(TomlValue value)
        {
            Value = value;
            if (value.AsOneOrMany().Count == 0) throw value.Mismatch("a list with something in it");
            foreach (var item in value.AsOneOrMany())
            {
                if (!item.IsText && !(item.IsNumber && !double.IsNaN(item.AsNumber()))) throw NotAFormula(item);
                formulas.Add(item.IsText ? Formula.ParseValue(FormulaText.Of(item)) : null);
                Uses.AddRange(formulas[^1]?.Names ?? []);
            }
        }

        public TomlValue Value { get; }

        public List<Token> Uses { get; } = [];

        public Symbol Expand(Scope scope)
        {
            var (items, terms) = (Value.AsOneOrMany(), new Term[formulas.Count]);
            for (var k = 0; k < terms.Length; k++)
                terms[k] = formulas[k] is { } formula
                    ? scope.Expand(formula)[0]
                    : scope.Graph.Constant(items[k].AsNumber());
            return new(terms, Value.IsList);
        }

        private static InputException NotAFormula(TomlValue item) =>
            item.Mismatch("a number, a formula in quotes, or a list of those");
    }
}
