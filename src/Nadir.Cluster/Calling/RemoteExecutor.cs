using Nadir.Cluster.Wire;
using Nadir.Lab;
using Nadir.Lab.Studies;

namespace Nadir.Cluster.Calling;

/// <summary>Has a study's runs done by the workers.</summary>
internal sealed class RemoteExecutor(Dispatcher dispatcher, Courier courier) : IRunExecutor
{
    // Never 0: the run that waits is what makes the caller say why, and what stops the study if Redis refuses it.
    public int Capacity => Math.Max(1, dispatcher.Slots);

    public async ValueTask<RunRecord> ExecuteAsync(RunRequest request, CancellationToken cancellationToken)
    {
        var answer = await courier.SendAsync<RunAnswer>(RunOrder.Of(request), cancellationToken).ConfigureAwait(false);
        return answer.ToRecord(request);
    }
}
