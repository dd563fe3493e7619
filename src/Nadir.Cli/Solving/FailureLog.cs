using Nadir.Models;
using Nadir.Models.Programs;

namespace Nadir.Cli.Solving;

/// <summary>Warns of a program's first failures as they happen, and keeps the earliest for the result.</summary>
internal sealed class FailureLog
{
    private const int MostShown = 5, MostKept = 1000, MostValues = 10;

    private readonly List<ProgramFailure> kept = [];
    private readonly Terminal terminal;
    private readonly PointFormat format;

    public FailureLog(ProgramObjective program, Terminal terminal)
    {
        (this.terminal, format) = (terminal, program.Format);
        program.OnFailure = Add;
    }

    public long Count { get; private set; }

    /// <summary>Whether some point failed at its last try.</summary>
    public bool HasLostAPoint { get; private set; }

    /// <summary>The first failures in the order of the run, whichever worker met them.</summary>
    public IEnumerable<ProgramFailure> Earliest => kept.OrderBy(failure => failure.Number).Take(MostKept);

    private void Add(ProgramFailure failure)
    {
        lock (kept)
        {
            HasLostAPoint |= !failure.IsRetried;

            // Twice as many, since workers finish out of order.
            if (kept.Count < 2 * MostKept) kept.Add(failure);
            if (++Count <= MostShown) terminal.Warn(Describe(failure));
            if (Count == MostShown + 1)
                terminal.Warn("Further failures are not shown here. --json and the journal list them.");
        }
    }

    private string Describe(ProgramFailure failure)
    {
        var values = failure.Point.Take(MostValues)
            .Select((value, j) => $"{format.Variables[j].Name} = {format.Spell(j, value)}");
        var point = string.Join(", ", values) + (failure.Point.Length > MostValues ? ", ..." : "");
        var sequel = failure.IsRetried ? ", and is tried again" : "";
        return $"Evaluation {failure.Number + 1} failed at {point}{sequel}.{Environment.NewLine}  {failure}";
    }
}
