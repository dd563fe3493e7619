namespace Nadir.Algorithms;

/// <summary>
/// Simulated annealing for real variables. Corana, Marchesi, Martini and Ridella, "Minimizing Multimodal Functions of
/// Continuous Variables with the Simulated Annealing Algorithm", ACM Transactions on Mathematical Software 13, 1987.
/// </summary>
/// <remarks>
/// The paper cools until the cost stops changing; here the temperature levels share out the budget. It leaves the first
/// temperature to the user, advising the spread of the cost, which the default measures on 20 random points.
/// </remarks>
public sealed record SimulatedAnnealing : Algorithm
{
    private const int Probes = 20;
    private const int CyclesPerAdjustment = 20;
    private const double Cooling = 0.85;

    /// <summary>The first temperature, in units of the cost.</summary>
    [DefaultRule("the cost's spread")]
    public double? StartTemperature { get; init => field = Require.AtLeast(value, double.Epsilon); }

    /// <summary>The last temperature. By default each level is 0.85 times the one before.</summary>
    [DefaultRule("0.85 per level")]
    public double? EndTemperature { get; init => field = Require.AtLeast(value, double.Epsilon); }

    /// <summary>The number of temperatures, which fall geometrically.</summary>
    public int Levels { get; init => field = Require.Between(value, 2, 1000); } = 100;

    /// <summary>How many times longer each level lasts than the one before.</summary>
    public double Growth { get; init => field = Require.Between(value, 1, 2); } = 1;

    /// <inheritdoc/>
    public override Algorithm? ForWorkers(int workers) => null;

    /// <inheritdoc/>
    protected override IEnumerable<Batch> Steps(SearchContext search)
    {
        var probes = search.UniformBatch(StartTemperature is null ? Probes : 1);
        yield return probes;

        var first = StartTemperature ?? Spread(probes.Costs);
        var cooling = EndTemperature is { } last ? Math.Pow(last / first, 1.0 / (Levels - 1)) : Cooling;
        Batch best = search.NewBatch(1), current = search.NewBatch(1), trial = search.NewBatch(1);
        best.Set(0, probes, probes.IndexOfBest());

        // Each coordinate's step, as a share of the box's width, and how many of its recent moves were accepted.
        double[] steps = [.. Enumerable.Repeat(1.0, search.Dimension)];
        var accepted = new int[search.Dimension];
        var (level, temperature) = (-1, first);
        for (var cycle = 1L; ; cycle++)
        {
            if (LevelAt(search.Progress) is var now && now > level)
            {
                (level, temperature) = (now, first * Math.Pow(cooling, now));
                current.Set(0, best, 0);
            }

            for (var j = 0; j < search.Dimension; j++)
            {
                trial.Set(0, current, 0);
                trial[0][j] = Neighbour(search, j, current[0][j], steps[j]);
                yield return trial;

                var rise = trial.Costs[0] - current.Costs[0];
                if (rise > 0 && search.Random.Uniform() >= Math.Exp(-rise / temperature)) continue;
                (current, trial) = (trial, current);
                best.KeepBetter(current);
                accepted[j]++;
            }

            if (cycle % CyclesPerAdjustment == 0) AdjustSteps(steps, accepted);
        }
    }

    private int LevelAt(double progress)
    {
        var level = Growth == 1 ? progress * Levels : Math.Log(1 + progress * (Math.Pow(Growth, Levels) - 1), Growth);
        return Math.Min((int)level, Levels - 1);
    }

    // The distance between the quartiles, which failed and huge costs cannot inflate as they would a deviation.
    private static double Spread(ReadOnlySpan<double> costs)
    {
        double[] usable = [.. costs.ToArray().Where(cost => Math.Abs(cost) < 1e100).Order()];
        var spread = usable.Length > 1 ? usable[usable.Length * 3 / 4] - usable[usable.Length / 4] : 0;
        return spread > 0 ? spread : 1;
    }

    // Uniform over the part of the step's reach that lies in the box, which is what redrawing until inside gives.
    private static double Neighbour(SearchContext search, int j, double x, double step)
    {
        var reach = step * (search.Upper[j] - search.Lower[j]);
        var (least, most) = (Math.Max(search.Lower[j], x - reach), Math.Min(search.Upper[j], x + reach));
        return least + search.Random.Uniform() * (most - least);
    }

    // Keeps about half of the moves accepted, with the paper's c = 2.
    private static void AdjustSteps(Span<double> steps, Span<int> accepted)
    {
        for (var j = 0; j < steps.Length; j++)
        {
            var share = (double)accepted[j] / CyclesPerAdjustment;
            if (share > 0.6) steps[j] = Math.Min(1, steps[j] * (1 + 2 * (share - 0.6) / 0.4));
            if (share < 0.4) steps[j] /= 1 + 2 * (0.4 - share) / 0.4;
        }

        accepted.Clear();
    }
}
