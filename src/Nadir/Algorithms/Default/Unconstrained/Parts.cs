namespace Nadir.Algorithms;

/// <summary>Sets up the parts of <see cref="Portfolio"/>, each from what the earlier ones have found.</summary>
internal sealed class Parts(SearchContext search, int workers)
{
    /// <summary>With more variables, CMA-ES learns only their scales.</summary>
    public const int MostForFullMatrix = 100;

    // With more variables, a small budget is spent before a quadratic model has enough points.
    private const int MostForSurrogate = 12;
    private const double LargestModelledBudget = 400;

    // Keeps memory linear in the number of variables.
    private const double MostCoordinates = 2e6;

    // The best point of all, and of the latest search that began afresh.
    private readonly Incumbent best = new(search), latest = new(search);
    private readonly double usualPopulation = CmaConstants.DefaultPopulation(search);
    private bool isModelled;

    public double BestCost => best.Cost;

    public double[] CopyBest() => best.Point[0].ToArray();

    /// <summary>Whether the latest search ended within a hundredth of each variable's range of that point.</summary>
    public bool IsLatestNear(double[] point) => Enumerable.Range(0, point.Length)
        .All(j => Math.Abs(latest.Point[0][j] - point[j]) <= 0.01 * (search.Upper[j] - search.Lower[j]));

    /// <summary>To be called with each evaluated batch.</summary>
    public void Note(Batch batch)
    {
        if (latest.Note(batch)) best.Note(latest.Point);
    }

    /// <summary>Decides whether CMA-ES uses a surrogate, in a run of so many evaluations.</summary>
    public bool AffordsSurrogate(double evaluations) =>
        isModelled = search.Dimension <= MostForSurrogate && evaluations < LargestModelledBudget * search.Dimension;

    public Algorithm DescentFromBest() => new Descent(best, best, workers);

    public Algorithm DescentFromLatest() => new Descent(latest, best, workers);

    public Algorithm Multistart() => new Multistart(best, workers);

    public Algorithm Sweep(SweepScope scope) => new AxisSweep(scope, best, workers);

    /// <summary>More evaluations buy both a larger population and more generations.</summary>
    public Algorithm Evolution(double evaluations)
    {
        latest.Forget();

        // jSO also learns to change few variables at a time, which suits discrete ones.
        if (workers == 1 && search.Spacing.ContainsAnyExcept(0.0)) return SecondEvolution(evaluations);
        return new Evolution(Population(2.2 * Math.Pow(evaluations, 0.4) * Math.Pow(search.Dimension, 0.2)), workers);
    }

    /// <summary>Evolution of another kind, unless batches must keep their size.</summary>
    public Algorithm SecondEvolution(double evaluations) =>
        workers > 1 ? Evolution(evaluations) : new Jso { Population = Population(0.7 * Math.Sqrt(evaluations)) };

    /// <summary>CMA-ES over the whole box. Its first run begins at the user's start, if there is one.</summary>
    public Algorithm ModelledStrategy(int growth) =>
        Strategy(growth * usualPopulation) with { Centre = growth == 1 && !search.Start.IsEmpty ? CopyBest() : null };

    /// <summary>CMA-ES over the whole box, with as large a population as can converge in so many evaluations.</summary>
    public Algorithm WideStrategy(double evaluations) => Strategy(AffordablePopulation(evaluations));

    /// <summary>
    /// CMA-ES around the best point, with a random population and step, for valleys that lie within valleys.
    /// </summary>
    public Algorithm NearbyStrategy(double evaluations)
    {
        var growth = Math.Pow(AffordablePopulation(evaluations) / usualPopulation, search.Random.Uniform());
        var step = 0.1 * Math.Pow(30, -search.Random.Uniform());
        return Strategy(growth * usualPopulation) with { Centre = CopyBest(), Step = step };
    }

    /// <summary>CMA-ES close to the best point, until it has converged.</summary>
    public Algorithm FinalStrategy() =>
        Strategy(usualPopulation) with { Centre = CopyBest(), Step = 0.01, Rival = double.PositiveInfinity };

    private double AffordablePopulation(double evaluations) =>
        Math.Max(usualPopulation, evaluations / (120 * Math.Sqrt(search.Dimension)));

    private CmaRun Strategy(double population)
    {
        latest.Forget();
        return new CmaRun
        {
            Population = Population(population),
            Diagonal = search.Dimension > MostForFullMatrix,
            Surrogate = isModelled,
            LearnsFromModel = true,
            Batch = workers,
            Laziness = isModelled ? 1 : Math.Max(10, search.Dimension),
            Patience = 0.5,
            Rival = best.Cost,
        };
    }

    private int Population(double wanted)
    {
        var size = (int)Math.Clamp(wanted, 4, Math.Clamp(MostCoordinates / search.Dimension, 50, 5000));
        return (size + workers - 1) / workers * workers;
    }
}
