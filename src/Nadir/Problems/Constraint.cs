using static System.FormattableString;

namespace Nadir;

/// <summary>
/// A condition on a value that is computed with each point: at most zero, or zero within a tolerance.
/// </summary>
public sealed record Constraint
{
    private Constraint(string name, bool isEquality, double tolerance) =>
        (Name, IsEquality, Tolerance) = (name, isEquality, tolerance);

    /// <summary>What it is called in results.</summary>
    public string Name { get; }

    /// <summary>Whether the value must be zero, and not merely at most zero.</summary>
    public bool IsEquality { get; }

    /// <summary>How far from zero an equality's value may be. 0 for an inequality.</summary>
    public double Tolerance { get; }

    /// <summary>Met when the value is at most zero.</summary>
    public static Constraint Inequality(string name) => new(name, false, 0);

    /// <summary>Met when the value is within <paramref name="tolerance"/> of zero.</summary>
    /// <exception cref="InputException">The tolerance is negative or not finite.</exception>
    public static Constraint Equality(string name, double tolerance = 1e-6) =>
        tolerance >= 0 && double.IsFinite(tolerance)
            ? new(name, true, tolerance)
            : throw new InputException(Invariant($"The tolerance of '{name}' must be zero or more, not {tolerance}."));

    /// <summary>By how much <paramref name="value"/> breaks the constraint: 0 if it is met, infinite for NaN.</summary>
    public double Violation(double value)
    {
        var excess = IsEquality ? Math.Abs(value) - Tolerance : value;
        return excess <= 0 ? 0 : double.IsNaN(excess) ? double.PositiveInfinity : excess;
    }
}
