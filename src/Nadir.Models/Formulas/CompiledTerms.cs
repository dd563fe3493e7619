using System.Buffers;
using System.Runtime.InteropServices;

namespace Nadir.Models.Formulas;

/// <summary>
/// Terms as machine code, which any number of threads may run. Long formulas are cut into parts, because the JIT
/// compiler's time grows faster than a method's length and it stops optimizing long ones. Parts pass values to each
/// other in numbered cells: first the externals, then the roots after the first, then whatever a later part needs.
/// </summary>
internal sealed class CompiledTerms
{
    private const int StepsPerPart = 400;
    private const int MostStackCells = 512;

    private readonly Part[] parts;
    private readonly int externalCount, cellCount;

    /// <param name="roots">The terms to compute.</param>
    /// <param name="externals">The externals that they use, in the order in which their values will be given.</param>
    public CompiledTerms(IReadOnlyList<Term> roots, IReadOnlyList<Term> externals)
    {
        var cells = new Dictionary<Term, int>();
        foreach (var external in externals) cells.Add(external, cells.Count);
        (externalCount, cellCount) = (externals.Count, externals.Count + roots.Count - 1);

        // The steps are the operations, then storing each root but the first, then returning that.
        var operations = OperationsFor(roots);
        var steps = operations.Count + roots.Count;
        var partOf = new Dictionary<Term, int>();
        for (var k = 0; k < steps; k++)
        {
            if (k < operations.Count) partOf.Add(operations[k], k / StepsPerPart);
            foreach (var used in k < operations.Count ? operations[k].Operands : [roots[steps - 1 - k]])
            {
                if (used.Operation is not null && partOf[used] < k / StepsPerPart && cells.TryAdd(used, cellCount))
                    cellCount++;
            }
        }

        var kept = new HashSet<Term>(roots);
        kept.UnionWith(cells.Keys);
        parts = new Part[(steps - 1) / StepsPerPart + 1];
        for (var p = 0; p < parts.Length; p++)
        {
            var (emitter, end) = (new Emitter(cells), Math.Min(steps, (p + 1) * StepsPerPart));
            if (p * StepsPerPart < operations.Count)
                emitter.Run(Block.Of(operations[(p * StepsPerPart)..Math.Min(end, operations.Count)], kept.Contains));
            for (var k = Math.Max(p * StepsPerPart, operations.Count); k < Math.Min(end, steps - 1); k++)
                emitter.Store(roots[steps - 1 - k], externalCount + steps - 2 - k);
            parts[p] = emitter.Return<Part>(end == steps ? roots[0] : null);
        }
    }

    private delegate double Part(ReadOnlySpan<double> point, ref double cells);

    /// <summary>
    /// A term of the variables alone as a plain function; a short one is called as directly as a lambda is.
    /// </summary>
    public static Func<ReadOnlySpan<double>, double> Function(Term root)
    {
        var operations = OperationsFor([root]);
        if (operations.Count > StepsPerPart)
        {
            var compiled = new CompiledTerms([root], []);
            return point => compiled.Evaluate(point, [], []);
        }

        var emitter = new Emitter(cells: null);
        emitter.Run(Block.Of(operations, root.Equals));
        return emitter.Return<Func<ReadOnlySpan<double>, double>>(root);
    }

    /// <summary>Returns the first root's value, and writes those of the others to <paramref name="rest"/>.</summary>
    public double Evaluate(ReadOnlySpan<double> point, ReadOnlySpan<double> externals, Span<double> rest)
    {
        var rented = cellCount > MostStackCells ? ArrayPool<double>.Shared.Rent(cellCount) : null;
        var cells = rented is null ? stackalloc double[cellCount] : rented;
        if (externalCount > 0) externals[..externalCount].CopyTo(cells);
        var value = 0.0;
        foreach (var part in parts) value = part(point, ref MemoryMarshal.GetReference(cells));
        for (var k = 0; k < rest.Length; k++) rest[k] = cells[externalCount + k];
        if (rented is not null) ArrayPool<double>.Shared.Return(rented);
        return value;
    }

    private static List<Term> OperationsFor(IEnumerable<Term> roots) =>
        TermGraph.Needed(roots).FindAll(term => term.Operation is not null);
}
