using Nadir.Suites.Functions;

namespace Nadir.Suites.Cec;

/// <summary>A CEC function before it is placed: a basic function, a hybrid or a composition.</summary>
/// <param name="Title">What it is called in lists.</param>
/// <param name="Place">Makes the function from the data of the component with a given index.</param>
internal sealed record Shape(string Title, Func<Placement, int, Landscape> Place)
{
    public Func<Placement, double[]> Optimum { get; init; } = placement => placement.Shift(0);

    public Definition Define(Placement placement, double bias) =>
        Definition.InCube(Placement.Bound, Place(placement, 0), Optimum(placement), bias);
}
