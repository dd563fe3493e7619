namespace Nadir.Models.Formulas;

/// <summary>
/// A file's formulas with loops written out. Constant parts are computed at once, and a part that occurs twice is one
/// term, so definitions that build on each other never multiply the work.
/// </summary>
internal sealed class TermGraph
{
    private const int MostMultipliedPower = 16;

    private readonly HashSet<Term> known = [];

    public int Count => known.Count;

    public Term Constant(double value) => Intern(new(null, [], value, Inputs.None));

    public Term Input(Inputs kind, int slot) => Intern(new(null, [], slot, kind));

    public Term Apply(Operation operation, params Term[] operands)
    {
        var inputs = Inputs.None;
        foreach (var operand in operands) inputs |= operand.Inputs;
        if (inputs == Inputs.None) return Constant(operation.Apply(Value(0), Value(1), Value(2)));
        return (operation == Operation.Power ? CheaperPower(operands[0], operands[1]) : null)
            ?? Intern(new(operation, operands, 0, inputs));

        double Value(int k) => k < operands.Length ? operands[k].Value : 0;
    }

    /// <summary>
    /// The roots and all that they need, operands first. It does not look inside a term that is given.
    /// </summary>
    public static List<Term> Needed(IEnumerable<Term> roots, Predicate<Term>? isGiven = null)
    {
        var (needed, seen) = (new List<Term>(), new HashSet<Term>());
        foreach (var root in roots) Visit(root);
        for (var next = 0; next < needed.Count; next++)
        {
            if (isGiven?.Invoke(needed[next]) == true) continue;
            foreach (var operand in needed[next].Operands) Visit(operand);
        }

        needed.Sort((a, b) => a.Id - b.Id);
        return needed;

        void Visit(Term term)
        {
            if (seen.Add(term)) needed.Add(term);
        }
    }

    // Math.Pow takes some twenty times as long as a multiplication.
    private Term? CheaperPower(Term x, Term exponent) => exponent switch
    {
        _ when x is { IsConstant: true, Value: Math.E } => Apply(Operation.Exp, exponent),
        { IsConstant: false } => null,
        { Value: 0.5 } => Apply(Operation.Sqrt, x),
        { Value: >= -MostMultipliedPower and <= MostMultipliedPower and var n } when n == (int)n =>
            WholePower(x, (int)n),
        _ => null,
    };

    private Term WholePower(Term x, int n)
    {
        if (n < 0) return Apply(Operation.Divide, Constant(1), WholePower(x, -n));
        if (n < 2) return n == 0 ? Constant(1) : x;
        var half = WholePower(x, n / 2);
        var square = Apply(Operation.Multiply, half, half);
        return n % 2 == 0 ? square : Apply(Operation.Multiply, square, x);
    }

    private Term Intern(Term term)
    {
        if (known.TryGetValue(term, out var same)) return same;
        term.Id = known.Count;
        known.Add(term);
        return term;
    }
}
