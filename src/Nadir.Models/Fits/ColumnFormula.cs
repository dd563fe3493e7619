using Nadir.Models.Formulas;
using Nadir.Numerics;

namespace Nadir.Models;

/// <summary>
/// Computes a term for every row of a table, from any number of threads. Parts that hold no column are computed once
/// per point. The rest run over blocks of rows that fit in the processor's cache, with a register for each term.
/// </summary>
internal sealed class ColumnFormula
{
    private const int CacheLanes = 512;

    [ThreadStatic]
    private static LaneArray scratch;

    private readonly CompiledTerms? uniform;
    private readonly double[][] columns;
    private readonly Step[] steps;
    private readonly int uniformCount, registerCount;

    /// <param name="root">The term.</param>
    /// <param name="given">The values of each column that it uses, and of any part that is already computed.</param>
    public ColumnFormula(Term root, IReadOnlyDictionary<Term, double[]> given)
    {
        var terms = TermGraph.Needed([root], term => IsUniform(term) || given.ContainsKey(term));
        var (same, loaded) = (terms.FindAll(IsUniform), terms.FindAll(given.ContainsKey));
        var computed = terms.FindAll(term => !IsUniform(term) && !given.ContainsKey(term));

        // The root needs every other term, so it comes last.
        var register = new Dictionary<Term, int>();
        foreach (var term in same.Concat(loaded).Concat(computed)) register.Add(term, register.Count);
        (uniformCount, registerCount) = (same.Count, register.Count);
        uniform = same.Count > 0 ? new(same, []) : null;
        columns = [.. loaded.Select(term => given[term])];
        steps = [.. computed.Select(StepOf)];

        Step StepOf(Term term)
        {
            var from = Array.ConvertAll(term.Operands, operand => register[operand]);
            return new(LaneOperations.For(term.Operation!), from[0], from[from.Length / 2], from[^1]);
        }

        static bool IsUniform(Term term) => !term.Inputs.HasFlag(Inputs.Externals);
    }

    public double[] Evaluate(ReadOnlySpan<double> point, int rows)
    {
        var values = new double[rows];
        Evaluate(point, values);
        return values;
    }

    public void Evaluate(ReadOnlySpan<double> point, Span<double> values)
    {
        // Behind the registers lie the uniform terms, before they are spread over theirs.
        var width = Math.Min(Lanes.Blocks(values.Length), Math.Clamp(CacheLanes / registerCount, 2, 64));
        var length = registerCount * width + Lanes.Blocks(uniformCount);
        if (scratch.Blocks < length) scratch = new LaneArray(1, Math.Max(length, 2 * CacheLanes) * Lanes.Count);
        var registers = scratch[0];
        var cells = scratch.Values(0);
        var rows = width * Lanes.Count;

        var same = cells.Slice(registerCount * rows, uniformCount);
        if (uniform is not null) same[0] = uniform.Evaluate(point, [], same[1..]);
        for (var r = 0; r < same.Length; r++) cells.Slice(r * rows, rows).Fill(same[r]);

        for (var first = 0; first < values.Length; first += rows)
        {
            var count = Math.Min(rows, values.Length - first);
            var r = uniformCount;
            foreach (var column in columns)
            {
                // The lanes beyond the last row repeat it, so that what an earlier call left there never matters.
                var register = cells.Slice(r++ * rows, Lanes.Blocks(count) * Lanes.Count);
                column.AsSpan(first, count).CopyTo(register);
                register[count..].Fill(register[count - 1]);
            }

            foreach (var (run, a, b, c) in steps)
            {
                var result = registers.Slice(r++ * width, Lanes.Blocks(count));
                run(result, registers[(a * width)..], registers[(b * width)..], registers[(c * width)..]);
            }

            cells.Slice((registerCount - 1) * rows, count).CopyTo(values[first..]);
        }
    }

    /// <summary>An operation and its operands' registers; where it has fewer than three, one is repeated.</summary>
    private sealed record Step(LaneOperation Run, int A, int B, int C);
}
