using Nadir.Text;

namespace Nadir.Models.Formulas;

/// <summary>The names that a problem's formulas may use, and the graph in which those formulas meet.</summary>
/// <param name="allowsExternals">Whether an unknown name is a column or an output, and not a fault.</param>
internal sealed class Scope(bool allowsExternals)
{
    public const int MostTerms = 1_000_000;
    public const int MostSteps = 10_000_000;

    private readonly Dictionary<string, Symbol> symbols = [];
    private readonly Dictionary<string, External> externalsByName = [];
    private readonly List<External> externals = [];
    private long steps;

    public TermGraph Graph { get; } = new();

    /// <summary>Names of built-in constants that mean an external here, since there may be such an input.</summary>
    public IReadOnlyCollection<string> Shadowed { get; init; } = [];

    /// <summary>Names that will be added, and so are worth suggesting.</summary>
    public IEnumerable<string> Pending { get; init; } = [];

    /// <summary>The user's own and the built-in names that formulas have used.</summary>
    public HashSet<string> Used { get; } = [];

    public static string[] BuiltInNames => ["pi", "π", "e"];

    public static double? BuiltIn(string name) => name switch { "pi" or "π" => Math.PI, "e" => Math.E, _ => null };

    public bool Has(string name) => symbols.ContainsKey(name);

    public void Add(string name, Symbol symbol) => symbols.Add(name, symbol);

    public void AddVariables(IReadOnlyList<Variable> variables, IEnumerable<VariableGroup> groups)
    {
        foreach (var group in groups)
        {
            var terms = new Term[group.Count];
            for (var k = 0; k < terms.Length; k++) terms[k] = Graph.Input(Inputs.Variables, group.First + k);
            Add(group.Name, new(terms, group.IsArray, IsText: !variables[group.First].Labels.IsEmpty));
        }
    }

    /// <summary>The term of each of the formula's sides.</summary>
    public Term[] Expand(Formula formula)
    {
        // Up front, so that a misspelling is found even in a branch that is never taken.
        foreach (var name in formula.Names) Find(name, formula.Source);
        return [.. formula.Sides.ConvertAll(new Expander(this, formula.Source).Expand)];
    }

    public Symbol Find(Token name, FormulaText source)
    {
        if (symbols.TryGetValue(name.Text, out var symbol))
        {
            Used.Add(name.Text);
            return symbol.IsText
                ? throw source.Error(name, $"{name} is a choice of texts, which only a program can use.")
                : symbol;
        }

        if (name.Kind == TokenKind.Name && BuiltIn(name.Text) is { } value && !Shadowed.Contains(name.Text))
        {
            Used.Add(name.Text);
            return new([Graph.Constant(value)]);
        }

        if (!allowsExternals) throw source.Error(name, $"Unknown name {name}.{Advise(name.Text, [])}");
        if (!externalsByName.TryGetValue(name.Text, out var external))
        {
            external = new(name, source, Graph.Input(Inputs.Externals, externals.Count));
            externalsByName.Add(name.Text, external);
            externals.Add(external);
        }

        return new([external.Term]);
    }

    /// <summary>The externals on which the terms depend, in the order of their first use.</summary>
    public List<External> ExternalsOf(IEnumerable<Term> terms) =>
        TermGraph.Needed(terms).FindAll(term => term is { Operation: null, Inputs: Inputs.Externals })
            .ConvertAll(term => externals[term.Slot]);

    public string Advise(string unknown, IEnumerable<string> others) =>
        (Operation.Function(unknown) ?? Operation.Fold(unknown)) is not null
            ? $" The function is written {unknown}(...)."
            : Spelling.Suggest(unknown, [.. others, .. symbols.Keys, .. Pending, "pi"]);

    /// <summary>Counts work against the limits on the size of a file's formulas.</summary>
    public void Spend(double amount, Token at, FormulaText source)
    {
        if (steps + amount > MostSteps)
            throw source.Error(at, "Written out, the formulas are longer than the limit of 10,000,000 terms.");
        if (Graph.Count > MostTerms)
            throw source.Error(at, "Written out, the formulas have more than the limit of 1,000,000 different terms.");
        steps += (long)amount;
    }
}

/// <summary>What a name stands for: one term, or an array of them.</summary>
internal sealed record Symbol(Term[] Terms, bool IsArray = false, bool IsText = false);

/// <summary>A name that the file does not define, where it was first used.</summary>
internal sealed record External(Token At, FormulaText Source, Term Term)
{
    public string Name => At.Text;

    /// <summary>The built-in constant that it means where no program prints such a name.</summary>
    public double? Fallback => At.Kind == TokenKind.Name ? Scope.BuiltIn(Name) : null;
}
