namespace Nadir.Lab;

/// <summary>Where a study's problem comes from.</summary>
public enum ProblemOrigin
{
    /// <summary>The user's own C#.</summary>
    Code,

    /// <summary>A problem file.</summary>
    File,

    /// <summary>A built-in problem as its authors published it, so results compare with the literature.</summary>
    Official,

    /// <summary>A built-in problem with shifts and rotations that Nadir generated.</summary>
    Generated,
}
