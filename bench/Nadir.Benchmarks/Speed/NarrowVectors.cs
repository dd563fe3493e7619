using System.Diagnostics;
using System.Globalization;

namespace Nadir.Benchmarks.Speed;

internal sealed class NarrowVectors() : Measurement("avx512", "Speed with DOTNET_EnableAVX512=0 over speed with it on")
{
    private const string Serve = "--serve";

    public override void Run(string[] arguments)
    {
        if (arguments is [Serve])
        {
            while (Console.ReadLine()?.Split(' ') is [var name, var dimension])
                Console.WriteLine(
                    new ShiftedSphere(int.Parse(dimension, CultureInfo.InvariantCulture)).Time(Named(name), 1));
            return;
        }

        var start = new ProcessStartInfo("dotnet", [GetType().Assembly.Location, Name, Serve])
        {
            Environment = { ["DOTNET_EnableAVX512"] = "0" },
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using var narrow = Process.Start(start)!;

        Header("algorithm", "10-D", "30-D", "100-D");
        foreach (var name in arguments.Length > 0 ? arguments : PagmoComparison.Pairs.Select(pair => pair.Ours))
        {
            SideBySide.WarmUp(() => Ratio(name, 30, rounds: 1));
            Row($"`{name}`", Ratio(name, 10), Ratio(name, 30), Ratio(name, 100));
        }

        narrow.StandardInput.Close();

        string Ratio(string name, int dimension, int rounds = 15)
        {
            var seconds = SideBySide.Least(rounds, () => new ShiftedSphere(dimension).Time(Named(name), 1), () =>
            {
                narrow.StandardInput.WriteLine($"{name} {dimension}");
                return double.Parse(narrow.StandardOutput.ReadLine()!, CultureInfo.InvariantCulture);
            });
            return $"{seconds[0] / seconds[1]:F2}";
        }
    }

    private static Algorithm Named(string name) => Algorithm.Parse($"{name}:population={ShiftedSphere.Population}");
}
