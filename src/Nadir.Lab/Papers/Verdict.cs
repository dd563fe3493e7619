namespace Nadir.Lab.Papers;

/// <summary>How our measurement stands to a printed figure. Each report states the rule.</summary>
public enum Verdict
{
    /// <summary>The runs show no difference from the printed figure.</summary>
    Holds,

    /// <summary>Our result is better than the printed one.</summary>
    Better,

    /// <summary>Our result is worse than the printed one.</summary>
    Worse,

    /// <summary>The two do not measure the same thing, or the printed figure cannot be right.</summary>
    NotComparable,
}
