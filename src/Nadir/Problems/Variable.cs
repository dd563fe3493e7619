using System.Collections.Immutable;
using static System.FormattableString;

namespace Nadir;

/// <summary>One input of a problem: its name and the values it may take. Both bounds are included.</summary>
public sealed class Variable
{
    // Beyond 2^52 a double cannot hold the half steps that separate whole numbers.
    private const double MostSteps = 4e15;
    private const double LargestBound = 1e300;

    private readonly Grid grid;

    private Variable(string name, VariableKind kind, double lower, double upper, double step = 0)
    {
        if (string.IsNullOrWhiteSpace(name)) throw new InputException("A variable needs a name.");
        (Name, Kind) = (name, kind);
        if (!(Math.Abs(lower) <= LargestBound && Math.Abs(upper) <= LargestBound))
            throw Refusal($"needs finite bounds within ±1e300, not {lower} and {upper}");
        if (lower > upper) throw Refusal($"has reversed bounds: {lower} is above {upper}");
        if (kind is VariableKind.Log or VariableKind.LogInteger && lower <= 0 && upper >= 0)
            throw Refusal($"is log-scaled, so its range, {lower} to {upper}, must not include zero");

        if (kind is VariableKind.Integer or VariableKind.LogInteger)
        {
            if (Math.Ceiling(lower) > upper) throw Refusal($"has no whole number between {lower} and {upper}");
            (lower, upper) = (Math.Ceiling(lower) + 0.0, Math.Floor(upper));
        }

        if (step > 0)
        {
            if (Math.Max(Math.Abs(lower), Math.Abs(upper)) / step > MostSteps)
                throw Refusal($"has bounds too large to tell steps of {step} apart");
            grid = new Grid(lower, upper, step);
            upper = grid.Last;
        }

        (Lower, Upper, Step) = (lower, upper, step);
    }

    /// <summary>The name, which is unique within a problem.</summary>
    public string Name { get; }

    /// <summary>Which values it takes.</summary>
    public VariableKind Kind { get; }

    /// <summary>The least value it can take.</summary>
    public double Lower { get; }

    /// <summary>The greatest value it can take: for a stepped variable, the last step within the given bound.</summary>
    public double Upper { get; }

    /// <summary>The distance between neighbouring values of an integer or stepped variable; otherwise 0.</summary>
    public double Step { get; }

    /// <summary>A choice's values in rising order; for texts, 0, 1, 2... Empty for other kinds.</summary>
    public ImmutableArray<double> Choices { get; private init; } = [];

    /// <summary>A text choice's texts: the value i stands for <c>Labels[i]</c>. Empty for other variables.</summary>
    public ImmutableArray<string> Labels { get; private init; } = [];

    /// <summary>Its value in the first point evaluated, if one was given.</summary>
    public double? Start { get; private set; }

    /// <summary>Whether it has only one value. Algorithms do not see such a variable.</summary>
    public bool IsFixed => Lower == Upper;

    /// <summary>Any number between the bounds.</summary>
    /// <exception cref="InputException">The bounds are reversed or not finite.</exception>
    public static Variable Real(string name, double lower, double upper) => new(name, VariableKind.Real, lower, upper);

    /// <summary>A number whose order of magnitude is unknown.</summary>
    /// <exception cref="InputException">The bounds are reversed, not finite, or include zero.</exception>
    public static Variable Log(string name, double lower, double upper) => new(name, VariableKind.Log, lower, upper);

    /// <summary>A whole number between the bounds.</summary>
    /// <exception cref="InputException">The bounds hold no whole number.</exception>
    public static Variable Integer(string name, double lower, double upper) =>
        new(name, VariableKind.Integer, lower, upper, 1);

    /// <summary>A whole number whose order of magnitude is unknown.</summary>
    /// <exception cref="InputException">The bounds hold no whole number, or include zero.</exception>
    public static Variable LogInteger(string name, double lower, double upper) =>
        new(name, VariableKind.LogInteger, lower, upper, 1);

    /// <summary><paramref name="lower"/> plus a whole number of steps, up to <paramref name="upper"/>.</summary>
    /// <exception cref="InputException">The bounds are reversed, or the step is not positive.</exception>
    public static Variable Stepped(string name, double lower, double upper, double step) =>
        step > 0 && double.IsFinite(step)
            ? new(name, VariableKind.Stepped, lower, upper, step)
            : throw new InputException(Invariant($"Variable '{name}' needs a step above zero, not {step}."));

    /// <summary>One of the given numbers, in any order.</summary>
    /// <exception cref="InputException">There is none, one is repeated, or one is not finite.</exception>
    public static Variable Choice(string name, params IEnumerable<double> choices)
    {
        ImmutableArray<double> sorted = [.. Distinct(name, choices).Order()];
        return new(name, VariableKind.Choice, sorted[0], sorted[^1]) { Choices = sorted };
    }

    /// <summary>One of the given texts. The objective receives its position in the list, from 0.</summary>
    /// <exception cref="InputException">There is none, or one is repeated.</exception>
    public static Variable Choice(string name, params IEnumerable<string> choices)
    {
        var labels = Distinct(name, choices);
        return new(name, VariableKind.Choice, 0, labels.Length - 1)
        {
            Labels = labels,
            Choices = [.. Enumerable.Range(0, labels.Length).Select(index => (double)index)],
        };
    }

    /// <summary>A value that is passed to the objective and never searched.</summary>
    public static Variable Fixed(string name, double value) => Real(name, value, value);

    /// <summary>
    /// The same variable with a start. Variables without one then start at the middle of their range.
    /// </summary>
    /// <exception cref="InputException">The variable cannot take that value.</exception>
    public Variable StartingAt(double start)
    {
        if (!(start >= Lower && start <= Upper))
            throw Refusal($"cannot start at {start}, which is outside its bounds, {Lower} to {Upper}");
        if (!Allows(start))
            throw Refusal($"cannot start at {start}; the nearest value it takes is {Nearest(start)}");

        var copy = (Variable)MemberwiseClone();
        copy.Start = Nearest(start);
        return copy;
    }

    /// <summary>Whether the variable can take this value. A step may be off by a billionth of its size.</summary>
    public bool Allows(double value) => Math.Abs(Nearest(value) - value) <= 1e-9 * Step;

    /// <summary>The value nearest to <paramref name="value"/> that the variable can take.</summary>
    public double Nearest(double value)
    {
        if (Step > 0) return grid.Nearest(value);
        if (Kind != VariableKind.Choice) return Math.Clamp(value, Lower, Upper);

        var found = Choices.BinarySearch(value);
        if (found >= 0) return value;
        var (below, above) = (Choices[Math.Max(~found - 1, 0)], Choices[Math.Min(~found, Choices.Length - 1)]);
        return value - below <= above - value ? below : above;
    }

    /// <summary>The name and the bounds.</summary>
    public override string ToString() => Invariant($"{Name} in [{Lower}, {Upper}]");

    private static ImmutableArray<T> Distinct<T>(string name, IEnumerable<T> choices)
    {
        ImmutableArray<T> all = [.. choices];
        if (all.IsEmpty) throw new InputException($"Variable '{name}' needs at least one choice.");
        var seen = new HashSet<T>();
        foreach (var choice in all)
        {
            if (!seen.Add(choice))
                throw new InputException(Invariant($"Variable '{name}' lists the choice {choice} twice."));
        }

        return all;
    }

    private InputException Refusal(FormattableString fault) => new($"Variable '{Name}' {Invariant(fault)}.");
}
