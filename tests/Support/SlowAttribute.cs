using Xunit.v3;

namespace Nadir.Testing;

/// <summary>Leaves a test out of a plain <c>dotnet test</c>; <c>--filter Category=Slow</c> runs it.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class SlowAttribute : Attribute, ITraitAttribute
{
    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => [new("Category", "Slow")];
}
