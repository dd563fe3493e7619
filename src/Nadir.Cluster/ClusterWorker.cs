using System.Net;
using Nadir.Cluster.Joining;
using Nadir.Cluster.Serving;
using Nadir.Lab;

namespace Nadir.Cluster;

/// <summary>
/// Lends this machine to a cluster. It serves what is built in and what is listed here, and never runs a command or
/// code that it was sent. It keeps nothing, so it may be ended at any time.
/// </summary>
/// <param name="settings">The cluster to join.</param>
public sealed class ClusterWorker(ClusterSettings settings)
{
    private readonly ClusterSettings settings = settings ?? throw new ArgumentNullException(nameof(settings));

    /// <summary>How many runs or evaluations go at once for all callers, up to 4096; by default one per core.</summary>
    public int Slots { get; init => field = Require.Between(value, 1, 4096); } = Environment.ProcessorCount;

    /// <summary>
    /// Problem files and problems of your own. Callers refer to a file by its content hash, and to C# by its name.
    /// </summary>
    public IReadOnlyList<StudyProblem> Problems { get; init => field = [.. value]; } = [];

    /// <summary>Algorithms of your own, under the labels and with the settings that they have in the study.</summary>
    public IReadOnlyList<StudyAlgorithm> Algorithms { get; init => field = [.. value]; } = [];

    /// <inheritdoc cref="Study.DataFolder"/>
    public string? DataFolder { get; init; }

    /// <summary>
    /// The address at which the others reach this machine; by default loopback. Any other needs a
    /// <see cref="ClusterSettings.Certificate"/>. Workers use the port and callers the next; 0 picks free ones.
    /// </summary>
    public IPEndPoint Listen
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = new(IPAddress.Loopback, 0);

    /// <summary>
    /// Serves until it is cancelled, then ends its programs, leaves the cluster and returns. It waits for a Redis that
    /// does not answer, and joins again if the cluster has lost it.
    /// </summary>
    /// <exception cref="InputException">
    /// A problem, the address or the certificate cannot be used, or Redis refuses the password.
    /// </exception>
    public Task RunAsync(CancellationToken cancellationToken) => Task.Run(
        async () =>
        {
            MutualTls.RequireSound(settings, isServer: true);
            var ports = Ports.Choose(Listen, hasTls: settings.Certificate is not null);
            using var repertoire = new Repertoire(Problems, Algorithms, DataFolder);
            using var desk = new Desk(Slots, settings.Timeout, new Performer(repertoire).Perform);
            using var membership = new Membership(settings, ports, desk);
            await membership.KeepAsync(cancellationToken);
        },
        CancellationToken.None);
}
