using Nadir.Algorithms;
using Nadir.Tests.Default;

namespace Nadir.Benchmarks;

internal sealed class FitSuccess()
    : SuccessTable("fit-success", "How often auto fits a model from bounds alone: [FOLDER with nist/ and solar/]")
{
    public override void Run(string[] arguments)
    {
        Case[] measured = arguments is [var folder]
            ?
            [
                .. FitCases.NistModels.Keys.Select(name => FitCases.Nist(Path.Combine(folder, "nist"), name)),
                FitCases.SolarCell(Path.Combine(folder, "solar", "rtc-france.csv")),
            ]
            : [];
        Header("fit", "parameters", "auto", "median evaluations", "jSO, of 5");
        foreach (var fit in measured.Concat(FitCases.Synthetic).Concat(FitCases.Restricted))
        {
            var results = Runs(fit, 30, 100_000);
            Row(fit.Name, fit.Problem.Variables.Length, Successes(fit, results), MedianEvaluations(results),
                Successes(fit, Runs(fit, 5, 100_000, new Jso())));
        }
    }
}
