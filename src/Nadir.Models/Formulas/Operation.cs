namespace Nadir.Models.Formulas;

/// <summary>An operator or a built-in function. A condition is computed as 1 or 0.</summary>
internal sealed class Operation
{
    public static readonly Operation
        Add = new("+", Scalar.Add), Subtract = new("-", Scalar.Subtract), Negate = new("negate", Scalar.Negate),
        Multiply = new("*", Scalar.Multiply), Divide = new("/", Scalar.Divide), Power = new("pow", Math.Pow),
        Sqrt = new("sqrt", Math.Sqrt), Exp = new("exp", Math.Exp),
        Min = new("min", Scalar.Min), Max = new("max", Scalar.Max),
        And = new("and", Scalar.Multiply), Or = new("or", Scalar.Max), Not = new("not", Scalar.Not),
        Equal = new("==", Scalar.Equal), If = new("if", Scalar.If);

    private static readonly Operation[] Comparisons =
    [
        new("<", Scalar.Less), new("<=", Scalar.AtMost), new(">", Scalar.Greater), new(">=", Scalar.AtLeast),
        Equal, new("!=", Scalar.Unequal),
    ];

    private static readonly Operation[] Functions =
    [
        If, Power, Sqrt, Exp, new("cbrt", Math.Cbrt), new("abs", Scalar.Abs), new("sign", Scalar.Sign),
        new("log", Scalar.Log), new("ln", Scalar.Log), new("log2", Math.Log2), new("log10", Math.Log10),
        new("sin", Math.Sin), new("cos", Math.Cos), new("tan", Math.Tan),
        new("asin", Math.Asin), new("acos", Math.Acos), new("atan", Math.Atan), new("atan2", Math.Atan2),
        new("sinh", Math.Sinh), new("cosh", Math.Cosh), new("tanh", Math.Tanh),
        new("asinh", Math.Asinh), new("acosh", Math.Acosh), new("atanh", Math.Atanh),
        new("floor", Scalar.Floor), new("ceil", Scalar.Ceiling), new("round", Scalar.Round),
        new("trunc", Scalar.Truncate), new("mod", Scalar.Modulo), new("hypot", double.Hypot),
    ];

    private Operation(string name, Func<double, double> function) => (Name, Code, Arity) = (name, function, 1);

    private Operation(string name, Func<double, double, double> function) => (Name, Code, Arity) = (name, function, 2);

    private Operation(string name, Func<double, double, double, double> function) =>
        (Name, Code, Arity) = (name, function, 3);

    public static IEnumerable<string> FunctionNames =>
        [.. Functions.Select(function => function.Name), "sum", "prod", "min", "max"];

    public string Name { get; }

    public int Arity { get; }

    /// <summary>The static method that computes it.</summary>
    public Delegate Code { get; }

    public static Operation? Function(string name) => Array.Find(Functions, function => function.Name == name);

    public static Operation? Comparison(Token token) =>
        Array.Find(Comparisons, comparison => token.Is(comparison.Name));

    /// <summary>What joins the terms of <c>sum</c>, <c>prod</c>, <c>min</c> or <c>max</c>.</summary>
    public static Operation? Fold(string name) =>
        name switch { "sum" => Add, "prod" => Multiply, "min" => Min, "max" => Max, _ => null };

    /// <summary>Computes it. Operands beyond its arity are ignored.</summary>
    public double Apply(double a, double b, double c) => Code switch
    {
        Func<double, double> unary => unary(a),
        Func<double, double, double> binary => binary(a, b),
        _ => ((Func<double, double, double, double>)Code)(a, b, c),
    };
}
