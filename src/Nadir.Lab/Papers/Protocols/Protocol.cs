namespace Nadir.Lab.Papers;

/// <summary>A paper's experiments.</summary>
/// <param name="Method">The label of the paper's own algorithm.</param>
/// <param name="Citation">The paper.</param>
/// <param name="Experiments">Its experiments, in the order of the report.</param>
internal sealed record Protocol(string Method, string Citation, IReadOnlyList<Experiment> Experiments)
{
    public static Protocol Of(Paper paper) => Require.Defined(paper, nameof(paper)) switch
    {
        Paper.Info => InfoProtocol.Create(),
        Paper.Fdo => FdoProtocol.Create(),
        Paper.Miso => MisoProtocol.Create(),
        _ => UpboProtocol.Create(),
    };
}

/// <summary>The studies behind one section of a report, and how that section is written from their runs.</summary>
/// <param name="Name">What the user calls it.</param>
/// <param name="Title">The section's heading.</param>
/// <param name="Report">Writes the section.</param>
/// <param name="Studies">The main study first. Two experiments may share one, which then runs once.</param>
internal sealed record Experiment(
    string Name, string Title, Action<Section> Report, params IReadOnlyList<Series> Studies);
