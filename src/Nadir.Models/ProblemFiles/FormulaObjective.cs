using Nadir.Models.Formulas;

namespace Nadir.Models;

/// <summary>A problem file's value and constraints, computed together so that they share their common parts.</summary>
/// <param name="terms">The value, then each constraint's.</param>
/// <param name="constraints">Those constraints.</param>
/// <param name="fit">For a fit, what gives the value and the residuals instead.</param>
internal sealed class FormulaObjective(
    CompiledTerms terms, IReadOnlyList<Constraint> constraints, Objective? fit = null) : Objective
{
    public override IReadOnlyList<Constraint> Constraints => constraints;

    public override int ResidualCount => fit?.ResidualCount ?? 0;

    public override double Evaluate(in Evaluation evaluation)
    {
        var value = terms.Evaluate(evaluation.Point, [], evaluation.Constraints);
        return fit is null ? value : fit.Evaluate(evaluation);
    }
}
