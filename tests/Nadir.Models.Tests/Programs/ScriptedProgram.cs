using System.Collections.Concurrent;

namespace Nadir.Models.Tests.Programs;

/// <summary>A script of x[1] and x[2] in a folder of its own, with the failures that it has had.</summary>
internal sealed class ScriptedProgram : IDisposable
{
    public static readonly Variable[] Plane = [Variable.Real("x[1]", -5, 5), Variable.Real("x[2]", -5, 5)];

    /// <summary>The value is the number that the script prints or, for a sphere, a² + b² of its outputs.</summary>
    public ScriptedProgram(
        string script, bool isPersistent = false, int retries = 0, double? timeout = null, bool isSphere = false)
    {
        var program = new ExternalProgram("sh", Folder.Script(script))
        {
            Folder = Folder.Root,
            IsPersistent = isPersistent,
            Retries = retries,
            Timeout = timeout is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
        };
        Objective = isSphere
            ? new(program, Plane, ["a", "b"], (_, y, _) => y[0] * y[0] + y[1] * y[1])
            : new(program, Plane);
        Objective.OnFailure = Failures.Enqueue;
        Problem = Problem.Minimize(Objective, Plane);
    }

    public TempFolder Folder { get; } = new();

    public ProgramObjective Objective { get; }

    public Problem Problem { get; }

    public ConcurrentQueue<ProgramFailure> Failures { get; } = new();

    public void Dispose()
    {
        Objective.Dispose();
        Folder.Dispose();
    }
}
