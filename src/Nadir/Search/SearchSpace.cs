using System.Collections.Immutable;

namespace Nadir;

/// <summary>
/// Translates between the problem's points and the box of real numbers that algorithms search. Fixed variables are
/// left out, log variables are searched by their logarithm, and each discrete value owns an equal slice of its axis.
/// </summary>
internal sealed class SearchSpace
{
    private readonly ImmutableArray<Variable> variables;

    public SearchSpace(ImmutableArray<Variable> variables)
    {
        this.variables = variables;
        Free = variables.RemoveAll(variable => variable.IsFixed);
        IsPlain = Free.Length == variables.Length && Free.All(variable => variable.Kind == VariableKind.Real);

        double[] lower = new double[Free.Length], upper = new double[Free.Length];
        Spacing = new double[Free.Length];
        for (var j = 0; j < Free.Length; j++)
        {
            var variable = Free[j];
            var margin = variable.Kind == VariableKind.Choice ? 0.5 : 0;
            lower[j] = Encode(variable, variable.Lower - variable.Step / 2) - margin;
            upper[j] = Encode(variable, variable.Upper + variable.Step / 2) + margin;
            Spacing[j] =
                variable.Kind switch { VariableKind.Choice => 1, VariableKind.LogInteger => 0, _ => variable.Step };
        }

        Box = new Box(lower, upper);
        Start = Free.Any(variable => variable.Start is not null) ? [.. Free.Select(StartOf)] : [];

        double StartOf(Variable variable, int j) =>
            variable.Start is { } start ? Encode(variable, start) : (lower[j] + upper[j]) / 2;
    }

    public ImmutableArray<Variable> Free { get; }

    /// <summary>Whether search coordinates are the problem's own, so that nothing needs decoding.</summary>
    public bool IsPlain { get; }

    public Box Box { get; }

    public double[] Spacing { get; }

    /// <summary>The start in search coordinates; empty if there is none.</summary>
    public double[] Start { get; }

    /// <summary>Writes the problem's point for coordinates that lie in the box.</summary>
    public void Decode(ReadOnlySpan<double> coordinates, Span<double> point)
    {
        for (int i = 0, j = 0; i < point.Length; i++)
        {
            var variable = variables[i];
            point[i] = variable.IsFixed ? variable.Lower : Decode(variable, coordinates[j], j++);
        }
    }

    // A negative range is mirrored, so that its order is kept.
    private static double Encode(Variable variable, double value) => variable.Kind switch
    {
        VariableKind.Log or VariableKind.LogInteger => value > 0 ? Math.Log(value) : -Math.Log(-value),
        VariableKind.Choice => variable.Choices.BinarySearch(value),
        _ => value,
    };

    private double Decode(Variable variable, double coordinate, int j)
    {
        switch (variable.Kind)
        {
            case VariableKind.Real:
                return coordinate;
            case VariableKind.Choice:
                return variable.Choices[(int)Math.Clamp(Math.Round(coordinate), 0, variable.Choices.Length - 1)];
            case VariableKind.Log or VariableKind.LogInteger:
                // exp(log(x)) is seldom x, and the bounds and the start must come back exactly.
                if (coordinate == Box.LowerValues[j]) return variable.Lower;
                if (coordinate == Box.UpperValues[j]) return variable.Upper;
                if (variable.Start is { } start && coordinate == Start[j]) return start;
                return variable.Nearest(variable.Lower > 0 ? Math.Exp(coordinate) : -Math.Exp(-coordinate));
            default:
                return variable.Nearest(coordinate);
        }
    }
}
