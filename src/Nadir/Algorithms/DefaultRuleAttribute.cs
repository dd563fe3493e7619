namespace Nadir.Algorithms;

/// <summary>Says how a setting that is left null follows from the problem, for the list of algorithms.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class DefaultRuleAttribute(string rule) : Attribute
{
    public string Rule => rule;
}
