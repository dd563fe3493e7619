namespace Nadir;

/// <summary>Which way the objective should go.</summary>
public enum Goal
{
    /// <summary>Smaller values are better.</summary>
    Minimize,

    /// <summary>Larger values are better.</summary>
    Maximize,
}
