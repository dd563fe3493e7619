using static System.FormattableString;

namespace Nadir.Models.Formulas;

/// <summary>
/// Turns a formula's syntax into terms. Loops are written out, so every constant index is checked here.
/// </summary>
internal sealed class Expander(Scope scope, FormulaText source)
{
    private readonly TermGraph graph = scope.Graph;
    private readonly Dictionary<string, Term?> indices = [];

    public Term Expand(Syntax syntax)
    {
        scope.Spend(1, syntax.At, source);
        return syntax switch
        {
            Syntax.Number number => graph.Constant(number.Value),
            Syntax.Name name => Name(name),
            Syntax.Call call => Call(call),
            Syntax.Chain chain => Chain(chain),
            Syntax.Fold fold => Fold(fold),
            _ => Loop((Syntax.Loop)syntax),
        };
    }

    private Symbol Find(Token name) =>
        indices.TryGetValue(name.Text, out var index) && index is not null ? new([index]) : scope.Find(name, source);

    private Term Name(Syntax.Name name)
    {
        var (at, symbol) = (name.At, Find(name.At));
        if (name.Index is null)
            return symbol.IsArray
                ? throw source.Error(at, $"{at} is an array. Give an index, as in {at.Text}[1].")
                : symbol.Terms[0];
        if (!symbol.IsArray) throw source.Error(at, $"{at} is not an array, so it takes no index.");

        var index = Expand(name.Index);
        if (!index.IsConstant) return LookUp(symbol.Terms, index, at);
        return double.IsInteger(index.Value) && index.Value >= 1 && index.Value <= symbol.Terms.Length
            ? symbol.Terms[(int)index.Value - 1]
            : throw source.Error(
                at, Invariant($"{at} has no element {index.Value}: its indices run from 1 to {symbol.Terms.Length}."));
    }

    // An index that is known only at each point gives NaN where it names no element.
    private Term LookUp(Term[] elements, Term index, Token at)
    {
        var found = graph.Constant(double.NaN);
        for (var k = 0; k < elements.Length; k++)
        {
            scope.Spend(2, at, source);
            found = graph.Apply(
                Operation.If, graph.Apply(Operation.Equal, index, graph.Constant(k + 1)), elements[k], found);
        }

        return found;
    }

    private Term Call(Syntax.Call call)
    {
        var operands = new Term[call.Operands.Length];
        operands[0] = Expand(call.Operands[0]);

        // The other branch is left alone, so that if(i > 1, x[i-1], 0) never asks for x[0].
        if (call.Operation == Operation.If && operands[0].IsConstant)
            return Expand(call.Operands[operands[0].Value != 0 ? 1 : 2]);
        for (var k = 1; k < operands.Length; k++) operands[k] = Expand(call.Operands[k]);
        return graph.Apply(call.Operation, operands);
    }

    private Term Chain(Syntax.Chain chain)
    {
        var total = Expand(chain.First);
        for (var k = 0; k < chain.Rest.Count; k++)
        {
            var operand = chain.IsCondition && Settles(total, chain.Operations[k]) ? total : Expand(chain.Rest[k]);
            total = chain.IsCondition && Settles(operand, chain.Operations[k])
                ? operand
                : graph.Apply(chain.Operations[k], total, operand);
        }

        return total;

        static bool Settles(Term condition, Operation link) =>
            condition.IsConstant && (condition.Value != 0) == (link == Operation.Or);
    }

    private Term Fold(Syntax.Fold fold)
    {
        Term? total = null;
        foreach (var item in fold.Items)
        {
            var terms = item is Syntax.Name { Index: null } ? Find(item.At).Terms : [Expand(item)];
            foreach (var term in terms)
            {
                scope.Spend(1, item.At, source);
                total = Join(fold.Operation, total, term);
            }
        }

        return total!;
    }

    private Term Loop(Syntax.Loop loop)
    {
        var (from, to) = (End(loop.From), End(loop.To));
        scope.Spend(Math.Max(0, to - from + 1), loop.At, source);
        indices.TryGetValue(loop.Index, out var outer);
        Term? total = null;
        for (var i = from; i <= to; i++)
        {
            indices[loop.Index] = graph.Constant(i);
            total = Join(loop.Operation, total, Expand(loop.Body));
        }

        indices[loop.Index] = outer;
        if (total is not null) return total;
        if (loop.Operation == Operation.Add) return graph.Constant(0);
        if (loop.Operation == Operation.Multiply) return graph.Constant(1);
        throw source.Error(loop.At, Invariant($"The range {from}..{to} is empty, so it has no {loop.At.Text}."));
    }

    private Term Join(Operation operation, Term? total, Term next) =>
        total is null ? next : graph.Apply(operation, total, next);

    private long End(Syntax end) => Expand(end) switch
    {
        { IsConstant: false } => throw source.Error(end.At, "The ends of a range must be constants."),
        { Value: var value } when double.IsInteger(value) && Math.Abs(value) <= 1e15 => (long)value,
        { Value: var value } =>
            throw source.Error(
                end.At, Invariant($"The ends of a range must be whole numbers within ±1e15, not {value}.")),
    };
}
