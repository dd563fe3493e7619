namespace Nadir.Lab.Auditing;

/// <summary>What one change to one function did to an algorithm's paired runs.</summary>
public sealed record AuditEffect
{
    /// <summary>What the change tests.</summary>
    public required Leaning Leaning { get; init; }

    /// <summary>The change, such as <c>optimum moved</c>.</summary>
    public required string Change { get; init; }

    /// <summary>The function's name.</summary>
    public required string Function { get; init; }

    /// <summary>
    /// Whether most runs reached an error of 1e-8 both before and after. The figures are then the evaluations that this
    /// took; otherwise they are final errors in the function's own units, no lower than 1e-8.
    /// </summary>
    public bool CountsEvaluations { get; init; }

    /// <summary>The median without the change.</summary>
    public double Before { get; init; }

    /// <summary>The median with the change.</summary>
    public double After { get; init; }

    /// <summary>The effect's size: above 1, the change did harm.</summary>
    public double Factor => After / Before;

    /// <summary>The chance that a run without the change beats one with it; 0.5 is no effect.</summary>
    public double A12 { get; init; }

    /// <summary>The p-value of the signed-rank test, Holm-adjusted over the effects of the same leaning.</summary>
    public double P { get; init; }

    /// <summary>
    /// Whether the effect is both sure and large: p is below 0.01, and the error changed tenfold or the evaluations
    /// twofold, in either direction.
    /// </summary>
    public bool IsDecisive => P < 0.01 && Strength >= 1;

    /// <summary>The effect's size on a scale where 1 is large.</summary>
    internal double Strength => Math.Abs(Math.Log(Factor, CountsEvaluations ? 2 : 10));
}
