using Nadir.Models;

namespace Nadir.Cli.Solving;

/// <summary>A problem with what is known of where it came from. Disposing of it ends its programs.</summary>
internal sealed record NamedProblem(string Title, Problem Problem) : IDisposable
{
    public ProblemFile? File { get; init; }

    public BuiltInFacts? BuiltIn { get; init; }

    public ProgramObjective? Program => Problem.Objective as ProgramObjective;

    public void Dispose() => Program?.Dispose();

    public sealed record BuiltInFacts(string Name, int Instance, bool IsOfficial, double Optimum, bool IsOptimumProven);
}
