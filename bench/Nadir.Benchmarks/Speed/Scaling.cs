namespace Nadir.Benchmarks.Speed;

internal sealed class Scaling() : Measurement(
    "scaling", "Each algorithm's time per evaluation, and its growth with size")
{
    public override void Run(string[] arguments)
    {
        ShiftedSphere small = new(30), large = new(300);
        Header("algorithm", "ns per evaluation", "at 10 times the variables", "at 10 times the population");
        foreach (var entry in Algorithm.Catalog.Where(entry => arguments.Length == 0 || arguments.Contains(entry.Name)))
        {
            var hasPopulation = entry.Settings.Any(setting => setting.Name == "population");
            Algorithm Sized(int population) =>
                Algorithm.Parse(hasPopulation ? $"{entry.Name}:population={population}" : entry.Name);

            SideBySide.WarmUp(() => small.Time(Sized(50), 1));
            var seconds = SideBySide.Least(
                3, () => small.Time(Sized(50), 1), () => large.Time(Sized(50), 1), () => small.Time(Sized(500), 1));
            Row(
                $"`{entry.Name}`",
                $"{seconds[0] * 1e9:F0}",
                $"×{seconds[1] / seconds[0]:F1}",
                hasPopulation ? $"×{seconds[2] / seconds[0]:F1}" : "");
        }
    }
}
