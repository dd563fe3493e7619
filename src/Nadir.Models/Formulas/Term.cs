namespace Nadir.Models.Formulas;

/// <summary>What a term's value depends on.</summary>
[Flags]
internal enum Inputs
{
    None = 0,
    Variables = 1,

    /// <summary>Names that the file does not define: a table's columns, or a program's outputs.</summary>
    Externals = 2,
}

/// <summary>A constant, an input, or an operation on earlier terms of the same <see cref="TermGraph"/>.</summary>
internal sealed class Term(Operation? operation, Term[] operands, double value, Inputs inputs) : IEquatable<Term>
{
    /// <summary>Null for a constant or an input.</summary>
    public Operation? Operation => operation;

    public Term[] Operands => operands;

    public Inputs Inputs => inputs;

    public bool IsConstant => inputs == Inputs.None;

    /// <summary>A constant's value.</summary>
    public double Value => value;

    /// <summary>An input's position among the variables, or among the externals.</summary>
    public int Slot => (int)value;

    /// <summary>Its position in the graph, which is after those of its operands.</summary>
    public int Id { get; set; }

    public bool Equals(Term? other)
    {
        if (other is null || other.Operation != operation || other.Inputs != inputs) return false;
        for (var k = 0; k < operands.Length; k++)
        {
            if (!ReferenceEquals(operands[k], other.Operands[k])) return false;
        }

        return BitConverter.DoubleToInt64Bits(value) == BitConverter.DoubleToInt64Bits(other.Value);
    }

    public override bool Equals(object? obj) => Equals(obj as Term);

    public override int GetHashCode()
    {
        var bits = BitConverter.DoubleToInt64Bits(value);
        var hash = default(HashCode);
        hash.Add(operation?.GetHashCode() ?? (int)inputs);
        hash.Add((int)bits);
        hash.Add((int)(bits >> 32));
        foreach (var operand in operands) hash.Add(operand.Id);
        return hash.ToHashCode();
    }
}
