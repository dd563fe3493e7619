namespace Nadir.Models;

/// <summary>A constraint as a problem file states it.</summary>
/// <param name="Text">What was written, on one line. It is also the constraint's name.</param>
/// <param name="Relation">
/// <c>&lt;=</c> or <c>==</c>, whose constraint's value is left − right, or <c>&gt;=</c>, whose value is right − left.
/// </param>
public sealed record ConstraintFormula(string Text, string Relation);
