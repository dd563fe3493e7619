using System.Globalization;
using CsCheck;

namespace Nadir.Models.Tests.Formulas;

/// <summary>A formula of a, b and c with no more parentheses than it needs, and the same in C#.</summary>
internal sealed record RandomFormula(string Text, int Precedence, Func<double[], double> Value)
{
    private const int Sum = 0, Product = 1, Signed = 2, Power = 3, Atom = 4;

    private static readonly Gen<RandomFormula> Leaf = Gen.OneOf(
        Gen.Int[0, 2].Select(j => new RandomFormula("abc"[j..(j + 1)], Atom, x => x[j])),
        Gen.Int[0, 40].Select(
            n => new RandomFormula((n / 8.0).ToString(CultureInfo.InvariantCulture), Atom, _ => n / 8.0)));

    /// <summary>
    /// Formulas whose operations are exactly specified, so that every way to compute them must agree.
    /// </summary>
    public static Gen<RandomFormula> Exact(int depth)
    {
        if (depth == 0) return Leaf;
        var part = Exact(depth - 1);
        return Gen.Frequency((1, Leaf), (6, Gen.Select(Gen.Int[0, 11], part, part, Combine)));
    }

    public override string ToString() => Text;

    private static RandomFormula Combine(int kind, RandomFormula p, RandomFormula q) => kind switch
    {
        0 => new($"{p.As(Sum)} + {q.As(Product)}", Sum, x => p.Value(x) + q.Value(x)),
        1 => new($"{p.As(Sum)} - {q.As(Product)}", Sum, x => p.Value(x) - q.Value(x)),
        2 => new($"{p.As(Product)}*{q.As(Signed)}", Product, x => p.Value(x) * q.Value(x)),
        3 => new($"{p.As(Product)}/{q.As(Signed)}", Product, x => p.Value(x) / q.Value(x)),
        4 => new($"-{p.As(Signed)}", Signed, x => -p.Value(x)),
        5 => new($"{p.As(Atom)}^2", Power, x => p.Value(x) * p.Value(x)),
        6 => new($"abs({p})", Atom, x => Math.Abs(p.Value(x))),
        7 => new($"sqrt({p})", Atom, x => Math.Sqrt(p.Value(x))),
        8 => new($"min({p}, {q})", Atom, x => Math.Min(p.Value(x), q.Value(x))),
        9 => new($"if({p} < {q}, {q}, c)", Atom, x => p.Value(x) < q.Value(x) ? q.Value(x) : x[2]),
        10 =>
            new(
                $"if(not {p} >= 1 or {q} == a, a, b)",
                Atom,
                x => !(p.Value(x) >= 1) || q.Value(x) == x[0] ? x[0] : x[1]),
        _ => new($"sum(i*{p.As(Signed)} for i in 2..3)", Atom, x => 2 * p.Value(x) + 3 * p.Value(x)),
    };

    private string As(int precedence) => Precedence >= precedence ? Text : $"({Text})";
}
