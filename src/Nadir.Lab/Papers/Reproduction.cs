using Nadir.Lab.Studies;
using Nadir.Numerics;
using Nadir.Suites;
using Nadir.Text;

namespace Nadir.Lab.Papers;

/// <summary>Runs a paper's experiments again, and sets the results beside its printed figures.</summary>
public sealed record Reproduction
{
    /// <summary>The paper's whole protocol.</summary>
    /// <exception cref="InputException">There is no such paper.</exception>
    public Reproduction(Paper paper) => Paper = Require.Defined(paper, nameof(paper));

    /// <summary>Whose experiments are run.</summary>
    public Paper Paper { get; }

    /// <summary>Whether to do only a few runs on some of the problems. The report says what that leaves out.</summary>
    public bool Quick { get; init; }

    /// <summary>The names of the experiments to run; by default all. See <see cref="ExperimentsOf"/>.</summary>
    public IReadOnlyList<string> Experiments { get; init => field = [.. value]; } = [];

    /// <summary>The runs of each algorithm on each problem, at least 2. By default the protocol's.</summary>
    public int? Runs { get; init => field = Require.Between(value, 2, StudyRules.MostRuns); }

    /// <summary>The length of MISO's wall-clock runs. By default a hundredth of the paper's 98 s.</summary>
    public TimeSpan? TimeLimit { get; init => field = StudyRules.TimeLimit(value); }

    /// <summary>A whole number from 0 to 2^53 that decides every run that is not timed.</summary>
    public long Seed { get; init => field = Require.Between(value, 0, Seeds.Largest); } = 1;

    /// <inheritdoc cref="Study.Workers"/>
    public int Workers
    {
        get;
        init => field = Require.Between(value, 1, StudyRules.MostWorkers);
    } = Environment.ProcessorCount;

    /// <inheritdoc cref="Study.DataFolder"/>
    public string? DataFolder { get; init; }

    /// <summary>Told how each study stands while it runs.</summary>
    public IProgress<ReproductionProgress>? Progress { get; init; }

    /// <inheritdoc cref="Study.Executor"/>
    internal IRunExecutor? Executor { get; init; }

    /// <summary>The names of a paper's experiments, in the order in which they run.</summary>
    public static IReadOnlyList<string> ExperimentsOf(Paper paper) =>
        [.. Protocol.Of(paper).Experiments.Select(experiment => experiment.Name)];

    /// <summary>
    /// Does the runs that the folder's stores lack, and writes <c>report.html</c> there. An experiment whose official
    /// data is not installed is left out, and the report says how to get the data.
    /// </summary>
    /// <param name="folder">Holds a store for each study. It is created if it is missing.</param>
    /// <param name="cancellationToken">Stops the work. Finished runs stay stored, and the same call goes on.</param>
    /// <exception cref="InputException">A setting is not allowed, or conflicts with a store in the folder.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public ReproductionReport Run(string folder, CancellationToken cancellationToken = default)
    {
        var protocol = Protocol.Of(Paper);
        Check(protocol, folder);
        Directory.CreateDirectory(folder);

        var (sections, omissions) = (new List<Section>(), new List<string>());
        foreach (var experiment in protocol.Experiments)
        {
            if (Experiments.Count > 0 && !Experiments.Any(name => Names.Match(name, experiment.Name)))
            {
                omissions.Add($"{experiment.Name}: not asked for.");
                continue;
            }

            try
            {
                sections.Add(Conduct(experiment, folder, cancellationToken));
                omissions.AddRange(experiment.Studies.Take(1).SelectMany(series => series.Shortfall(this))
                    .Concat(sections[^1].Omissions)
                    .Select(omission => $"{experiment.Name}: {omission}."));
            }
            catch (MissingDataException missing)
            {
                omissions.Add($"{experiment.Name}: not run. {missing.Message}");
            }
        }

        var report = new ReproductionReport(Path.Combine(folder, "report.html"), protocol, sections, omissions);
        ReproductionPage.Build(this, protocol, sections, omissions).Save(report.Path);
        return report;
    }

    private void Check(Protocol protocol, string folder)
    {
        if (string.IsNullOrWhiteSpace(folder)) throw new InputException("The folder's name is empty.");
        if (File.Exists(folder)) throw new InputException($"'{folder}' is a file. Name a folder for the results.");

        var known = ExperimentsOf(Paper);
        if (Experiments.FirstOrDefault(name => !known.Any(each => Names.Match(each, name))) is { } unknown)
            throw new InputException(
                $"The {protocol.Method} paper has no experiment '{unknown}'.{Spelling.Suggest(unknown, known)} " +
                $"Choose from: {string.Join(", ", known)}.");

        if (TimeLimit is not null && !protocol.Experiments.Any(each => each.Studies.Any(series => series.IsTimed)))
            throw new InputException($"The {protocol.Method} paper has no timed runs, so it takes no 'time'.");
    }

    private Section Conduct(Experiment experiment, string folder, CancellationToken cancellationToken)
    {
        var samples = experiment.Studies.Select(series => Run(series, folder, cancellationToken)).ToList();
        var section = new Section(experiment, this, samples, cancellationToken);
        experiment.Report(section);
        return section;
    }

    // Every study of every paper runs here.
    private Samples Run(Series series, string folder, CancellationToken cancellationToken)
    {
        var store = series.StoreFor(this);
        var study = series.StudyFor(this) with
        {
            Seed = Seed,
            Workers = Workers,
            Executor = Executor,
            DataFolder = DataFolder,
            Progress = Progress is null ? null : new Relay(Progress, store),
        };
        using var results = study.Run(Path.Combine(folder, store + ".db"), cancellationToken);
        return Samples.Read(results, study, series);
    }

    private sealed class Relay(IProgress<ReproductionProgress> progress, string store) : IProgress<StudyProgress>
    {
        public void Report(StudyProgress value) => progress.Report(new(store, value));
    }
}
