using Nadir.Lab;

namespace Nadir.Benchmarks.Studies;

internal sealed class StudyWorkers()
    : Measurement("study-workers", "A study's speed with two workers over its speed with one.")
{
    public override void Run(string[] arguments)
    {
        using var scratch = new Scratch();
        var study = new Study
        {
            Algorithms = ["de", "jso"],
            Problems = ["cec2017"],
            Dimensions = [10],
            Instances = [1],
            Runs = 2,
            Seed = 1,
        };
        SideBySide.WarmUp(() => scratch.Run(study with { Runs = 1, Evaluations = 10_000, Workers = 1 }));

        var seconds = SideBySide.Seconds(
            5, () => scratch.Run(study with { Workers = 1 }), () => scratch.Run(study with { Workers = 2 }));
        Header("study", "one worker", "two workers", "speed-up");
        Row("CEC 2017, 10-D, 10000·D", $"{seconds[0]:F2} s", $"{seconds[1]:F2} s", $"{seconds[0] / seconds[1]:F2}");
    }
}
