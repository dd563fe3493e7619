namespace Nadir;

/// <summary>Which values a <see cref="Variable"/> takes, and so how it is searched.</summary>
public enum VariableKind
{
    /// <summary>Any number between the bounds.</summary>
    Real,

    /// <summary>Any number between the bounds, with every order of magnitude searched alike.</summary>
    Log,

    /// <summary>Whole numbers.</summary>
    Integer,

    /// <summary>Whole numbers, with every order of magnitude searched alike.</summary>
    LogInteger,

    /// <summary>The lower bound plus a whole number of steps.</summary>
    Stepped,

    /// <summary>One of a list of numbers or texts.</summary>
    Choice,
}
