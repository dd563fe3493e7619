using Nadir.Models.Reading;

namespace Nadir.Lab;

/// <summary>
/// The evaluations that a run may use: a number, to which a <see cref="long"/> converts, or so many per variable.
/// </summary>
public sealed record Budget
{
    private const long Most = 1_000_000_000_000_000;

    private readonly EvaluationCount count;

    private Budget(EvaluationCount count) => this.count = count;

    /// <summary>The same number of evaluations at every dimension.</summary>
    /// <exception cref="InputException">It is not from 1 to 1e15.</exception>
    public static implicit operator Budget(long evaluations) => new(Checked(evaluations, isPerVariable: false));

    /// <summary>That many evaluations times the problem's dimension.</summary>
    /// <exception cref="InputException">It is not from 1 to 1e15.</exception>
    public static Budget PerVariable(long evaluations) => new(Checked(evaluations, isPerVariable: true));

    /// <summary>Reads <c>20000</c>, <c>1e6</c> or <c>10000*D</c>.</summary>
    /// <exception cref="InputException">The text is none of these.</exception>
    public static Budget Parse(string text) =>
        new(EvaluationCount.Parse(text ?? throw new ArgumentNullException(nameof(text))));

    /// <summary>The evaluations at a dimension.</summary>
    public long For(int dimension) => count.For(dimension);

    /// <summary>The budget as <see cref="Parse"/> reads it.</summary>
    public override string ToString() => count.ToString();

    private static EvaluationCount Checked(long evaluations, bool isPerVariable) =>
        new(Require.Between(evaluations, 1, Most, "evaluations"), isPerVariable);
}
