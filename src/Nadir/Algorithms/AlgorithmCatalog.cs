namespace Nadir.Algorithms;

/// <summary>
/// The list of built-in algorithms. A line here gives one its name, its settings and the contract tests.
/// </summary>
internal static class AlgorithmCatalog
{
    public static IReadOnlyList<AlgorithmEntry> Entries { get; } =
    [
        Entry<Auto>("auto", "The default: chooses and combines methods to suit the problem and the budget", "Nadir"),

        // The four papers.
        Entry<Info>("info", "Weighted mean of vectors", "Ahmadianfar, Heidari, Noshadian, Chen and Gandomi, 2022"),
        Entry<Fdo>("fdo", "Fitness dependent optimizer", "Abdullah and Rashid, 2019"),
        Entry<Miso>("miso", "Macroscopic indeterminacy swarm optimization", "Chang and He"),
        Entry<Upbo>("upbo", "Uncertainty-principle based optimization", "The UPBO paper"),
        Entry<Sso>("sso", "Simplified swarm optimization", "As given by Chang and He"),
        Entry<Ssode>("ssode", "Simplified swarm optimization with differential mutation", "As given by Chang and He"),

        // Modern and local methods.
        Entry<LShade>("lshade", "Success-history DE with a shrinking population", "Tanabe and Fukunaga, 2014"),
        Entry<Jso>("jso", "L-SHADE with schedules for its settings", "Brest, Sepesy Maučec and Bošković, 2017"),
        Entry<LSrtde>("lsrtde", "Success-rate DE with a shrinking population", "Stanovov and Semenkin, 2024"),
        Entry<CmaEs>("cmaes", "Covariance matrix adaptation, active, with restarts", "Hansen, 2016"),
        Entry<Bfgs>("bfgs", "Quasi-Newton descent, with restarts", "Broyden, Fletcher, Goldfarb and Shanno, 1970"),
        Entry<NelderMead>("nelder-mead", "Simplex search, with restarts", "Nelder and Mead, 1965; Gao and Han, 2012"),

        // The papers' rivals.
        Entry<DifferentialEvolution>("de", "Differential evolution", "Storn and Price, 1997"),
        Entry<ParticleSwarm>("pso", "Particle swarm", "Kennedy and Eberhart, 1995; Shi and Eberhart, 1999"),
        Entry<ComprehensiveLearningSwarm>("clpso", "Comprehensive learning particle swarm", "Liang et al., 2006"),
        Entry<GeneticAlgorithm>("ga", "Real-coded genetic algorithm", "Deb and Agrawal, 1995"),
        Entry<SimulatedAnnealing>("sa", "Simulated annealing", "Corana et al., 1987"),
        Entry<BeeColony>("abc", "Artificial bee colony", "Karaboga and Basturk, 2007"),
        Entry<BatAlgorithm>("bat", "Bat algorithm", "Yang, 2010"),
        Entry<GreyWolf>("gwo", "Grey wolf optimizer", "Mirjalili et al., 2014"),
        Entry<GravitationalSearch>("gsa", "Gravitational search", "Rashedi et al., 2009"),
        Entry<SineCosine>("sca", "Sine cosine algorithm", "Mirjalili, 2016"),
        Entry<Whale>("woa", "Whale optimization", "Mirjalili and Lewis, 2016"),
        Entry<SalpSwarm>("salp", "Salp swarm", "Mirjalili et al., 2017"),
        Entry<Dragonfly>("dragonfly", "Dragonfly algorithm", "Mirjalili, 2016"),
        Entry<ImperialistCompetition>("ica", "Imperialist competitive algorithm", "Atashpaz-Gargari and Lucas, 2007"),
        Entry<ChaoticImperialistCompetition>("cica", "ICA with chaotic angles", "Bahrami et al., 2010"),
        Entry<RandomSearch>("random", "Uniform random search", "Brooks, 1958"),
    ];

    public static AlgorithmEntry? EntryOf(Algorithm algorithm) =>
        Entries.FirstOrDefault(entry => entry.Type == algorithm.GetType());

    private static AlgorithmEntry Entry<T>(string name, string summary, string source)
        where T : Algorithm, new() => new(name, summary, source, typeof(T), () => new T());
}
