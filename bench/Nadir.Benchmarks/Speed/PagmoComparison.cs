using System.Diagnostics;
using System.Globalization;

namespace Nadir.Benchmarks.Speed;

internal sealed class PagmoComparison() : Measurement(
    "pagmo", "Time per evaluation beside pagmo's; run it through bench/pagmo.sh")
{
    private static readonly int[] Dimensions = [10, 30, 100, 1000];

    public static readonly (string Ours, string Theirs)[] Pairs =
    [
        ("de", "de"), ("miso", "de"), ("info", "de"), ("fdo", "de"), ("upbo", "de"),
        ("lshade", "sade"), ("jso", "sade"), ("lsrtde", "sade"),
        ("pso", "pso"), ("gwo", "gwo"), ("abc", "bee_colony"), ("cmaes", "cmaes"),
    ];

    public override void Run(string[] arguments)
    {
        var dimensions = Narrow(Dimensions, dimension => arguments.Contains($"{dimension}"));
        var asStudy = arguments.Contains("--study");
        var start = new ProcessStartInfo(arguments[0]) { RedirectStandardInput = true, RedirectStandardOutput = true };
        using var pagmo = Process.Start(start)!;

        Console.WriteLine("pagmo's time over ours (our and pagmo's nanoseconds per evaluation)\n");
        Header(["ours", "pagmo's", .. dimensions.Select(dimension => $"{dimension}-D")]);
        foreach (var (ours, theirs) in Narrow(Pairs, pair => arguments.Contains(pair.Ours)))
        {
            var algorithm = Algorithm.Parse($"{ours}:population={ShiftedSphere.Population}");
            var warm = new ShiftedSphere(30);
            SideBySide.WarmUp(() => warm.Time(algorithm, 1));
            var cells = dimensions.Select(dimension => Compare(algorithm, pagmo, theirs, dimension, asStudy));
            Row([$"`{ours}`", theirs, .. cells]);
        }

        var bare = dimensions.Select(dimension => SideBySide.Least(20, new ShiftedSphere(dimension).TimeBare)[0]);
        Row(["the objective alone", "", .. bare.Select(seconds => $"({seconds * 1e9:F1})")]);
        pagmo.StandardInput.Close();
    }

    private static T[] Narrow<T>(T[] all, Predicate<T> isNamed) =>
        Array.Exists(all, isNamed) ? Array.FindAll(all, isNamed) : all;

    private static string Compare(Algorithm ours, Process pagmo, string theirs, int dimension, bool asStudy)
    {
        var sphere = new ShiftedSphere(dimension);
        var (rounds, runs) = (dimension, theirs) switch
        {
            (1000, "cmaes") => (1, 1),
            (1000, _) or (100, "cmaes") => (3, 1),
            (100, _) or (_, "cmaes") => (9, 1),
            _ => (25, 3),
        };

        // A whole run of pagmo's CMA-ES on 1000 variables would take over ten minutes.
        var generations = (dimension, theirs) is (1000, "cmaes") ? 2 : ShiftedSphere.Generations;
        Func<double> timeOurs = asStudy ? () => sphere.TimeStudy(ours) : () => sphere.Time(ours, runs);
        var seconds = SideBySide.Least(asStudy ? Math.Min(rounds, 4) : rounds, timeOurs, () =>
        {
            pagmo.StandardInput.WriteLine($"{theirs} {dimension} {generations} {runs}");
            return double.Parse(pagmo.StandardOutput.ReadLine()!, CultureInfo.InvariantCulture);
        });
        return $"**{seconds[1] / seconds[0]:0.0#}** ({seconds[0] * 1e9:F0}, {seconds[1] * 1e9:F0})";
    }
}
