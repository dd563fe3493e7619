using Nadir.Models.Formulas;

namespace Nadir.Models;

/// <summary>A fit's formula and its weight, as terms.</summary>
internal sealed class FitEquation
{
    public FitEquation(FormulaText fit, FormulaText? weight, Scope scope)
    {
        var formula = Parser.Parse(fit);
        if (formula.Relations is not [{ Text: "=" or "==" }])
            throw fit.Error("A fit is one equation between a measurement and its model, such as y = a*exp(-b*t).");

        // The measured side is the left, unless only the right is made of columns alone.
        var sides = scope.Expand(formula);
        var measured = sides[0].Inputs != Inputs.Externals && sides[1].Inputs == Inputs.Externals ? 1 : 0;
        (Scope, Observed, Fitted, Response) =
            (scope, sides[measured], sides[1 - measured], formula.TextOf(measured, measured).Replace("`", ""));

        var graph = scope.Graph;
        Weight = weight is null ? graph.Constant(1) : scope.Expand(Formula.ParseValue(weight))[0];
        var difference = graph.Apply(Operation.Subtract, Observed, Fitted);
        Residual = weight is null
            ? difference
            : graph.Apply(Operation.Multiply, graph.Apply(Operation.Sqrt, Weight), difference);
        if (!difference.Inputs.HasFlag(Inputs.Variables)) throw fit.Error("The fit uses none of the variables.");
        Columns = scope.ExternalsOf([Residual]);
    }

    public Scope Scope { get; }

    public string Response { get; }

    public Term Observed { get; }

    public Term Fitted { get; }

    public Term Weight { get; }

    public Term Residual { get; }

    public List<External> Columns { get; }
}
