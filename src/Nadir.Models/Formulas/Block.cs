namespace Nadir.Models.Formulas;

/// <summary>
/// Operations that run in turn. Those that only one branch of an <c>if</c> needs are in that branch's block.
/// </summary>
internal sealed class Block
{
    private readonly Dictionary<Term, Block[]> branches = [];

    public List<Term> Operations { get; } = [];

    /// <param name="operations">Operands first.</param>
    /// <param name="isKept">Whether a term's value is wanted after the block has run.</param>
    public static Block Of(List<Term> operations, Predicate<Term> isKept)
    {
        // Backwards, so that every use of a term is seen before the term is placed.
        var (top, homes) = (new Block(), new Dictionary<Term, Block>());
        for (var k = operations.Count - 1; k >= 0; k--)
        {
            var term = operations[k];
            var home = !isKept(term) && homes.TryGetValue(term, out var only) ? only : top;
            home.Operations.Insert(0, term);
            var users = term.Operation == Operation.If ? home.branches[term] = [home, new(), new()] : null;
            for (var n = 0; n < term.Operands.Length; n++)
            {
                var (operand, user) = (term.Operands[n], users?[n] ?? home);
                homes[operand] = homes.TryGetValue(operand, out var other) && other != user ? top : user;
            }
        }

        return top;
    }

    /// <summary>What must run before an <c>if</c> of this block can take its operand 1 or 2.</summary>
    public Block Branch(Term choice, int operand) => branches[choice][operand];
}
