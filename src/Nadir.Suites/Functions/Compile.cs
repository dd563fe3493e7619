using System.Runtime.CompilerServices;

namespace Nadir.Suites.Functions;

/// <summary>How the runtime should compile a method.</summary>
internal static class Compile
{
    /// <summary>
    /// Optimized from the first call, since a run is often over before the runtime gets round to it. And not inlined,
    /// since a caller that took in several would have no budget left to inline their vector operations.
    /// </summary>
    public const MethodImplOptions AsKernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
