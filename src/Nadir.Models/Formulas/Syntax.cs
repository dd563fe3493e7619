namespace Nadir.Models.Formulas;

/// <summary>A part of a parsed formula.</summary>
internal abstract class Syntax(Token at)
{
    /// <summary>The token at which a refusal points.</summary>
    public Token At => at;

    /// <summary>Whether it is true or false, and not a number.</summary>
    public bool IsCondition { get; init; }

    public sealed class Number(Token at, double value) : Syntax(at)
    {
        public double Value => value;
    }

    /// <summary><c>x</c>, or with an index <c>x[i]</c>.</summary>
    public sealed class Name(Token at, Syntax? index = null) : Syntax(at)
    {
        public Syntax? Index => index;
    }

    /// <summary>An operator or a function with a fixed number of operands.</summary>
    public sealed class Call(Token at, Operation operation, params Syntax[] operands) : Syntax(at)
    {
        public Operation Operation => operation;

        public Syntax[] Operands => operands;
    }

    /// <summary><c>a - b + c</c>, from left to right. It is flat, so that a long sum does not count as deep.</summary>
    public sealed class Chain(Syntax first, List<Operation> operations, List<Syntax> rest) : Syntax(first.At)
    {
        public Syntax First => first;

        public List<Operation> Operations => operations;

        public List<Syntax> Rest => rest;
    }

    /// <summary><c>sum(a, b, x)</c>, where an array stands for all of its elements.</summary>
    public sealed class Fold(Token at, Operation operation, Syntax[] items) : Syntax(at)
    {
        public Operation Operation => operation;

        public Syntax[] Items => items;
    }

    /// <summary><c>sum(body for index in from..to)</c>.</summary>
    public sealed class Loop(Token at, Operation operation, Syntax body, string index, Syntax from, Syntax to)
        : Syntax(at)
    {
        public Operation Operation => operation;

        public Syntax Body => body;

        public string Index => index;

        public Syntax From => from;

        public Syntax To => to;
    }
}
