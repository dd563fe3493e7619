namespace Nadir.Lab.Auditing;

/// <summary>A feature of test problems that an algorithm may lean on, though real problems need not have it.</summary>
public enum Leaning
{
    /// <summary>The optimum lies at the centre of the box, which is also the origin.</summary>
    Centre,

    /// <summary>The function is a sum over the coordinate axes.</summary>
    Axes,

    /// <summary>The least cost is zero.</summary>
    Zero,

    /// <summary>The cost comes in particular units.</summary>
    Scale,
}
