namespace Nadir.Cli.Solving;

/// <summary>Shows how a run stands on a progress bar.</summary>
internal sealed class SolveBar(ProgressBar bar) : IProgress<SolveProgress>
{
    public void Report(SolveProgress value)
    {
        var best = double.IsNaN(value.Value) ? "no value yet" : $"best {Readable.Number(value.Value, 8)}{(value.IsFeasible ? "" : " (infeasible)")}";
        bar.Report(value.Fraction, $"{best}  {Readable.Count(value.Evaluations, "evaluation")}");
    }
}
