namespace Nadir.Cli.Solving;

/// <summary>Shows how a run stands on a progress bar.</summary>
internal sealed class SolveBar(ProgressBar bar) : IProgress<SolveProgress>
{
    public void Report(SolveProgress value)
    {
        var remark = value.IsFeasible ? "" : " (infeasible)";
        var best = double.IsNaN(value.Value) ? "no value yet" : $"best {Readable.Number(value.Value, 8)}{remark}";
        bar.Report(value.Fraction, $"{best}  {Readable.Count(value.Evaluations, "evaluation")}");
    }
}
