using Nadir.Cluster.Wire;

namespace Nadir.Cluster.Serving;

/// <summary>
/// A worker's jobs, each held under its caller's lease. It outlives the silo, so work goes on while the worker joins
/// again. Safe on any thread.
/// </summary>
internal sealed class Desk : IDisposable
{
    private readonly Dictionary<Guid, Account> accounts = [];
    private readonly Lock gate = new();
    private readonly SlotPool pool;
    private readonly TimeSpan term;
    private readonly TimeProvider clock;
    private readonly ITimer sweeper;
    private bool isLeaving;

    public Desk(
        int slots, TimeSpan term, Func<Order, int, CancellationToken, Answer> perform, TimeProvider? clock = null)
    {
        (Slots, this.term, this.clock, pool) = (slots, term, clock ?? TimeProvider.System, new(slots, perform));
        sweeper = this.clock.CreateTimer(_ => Sweep(), null, term / 10, term / 10);
    }

    public string Name { get; } = $"{Environment.MachineName}/{Environment.ProcessId}";

    public int Slots { get; }

    public WorkerStatus Renew(Lease lease)
    {
        lock (gate)
        {
            var account = Open(lease.Caller);
            if (lease.LastJob >= account.LastJob)
            {
                (account.LastJob, account.Wanted) = (lease.LastJob, [.. lease.Wanted]);
                foreach (var (number, ticket) in account.Tickets)
                {
                    if (!account.Wants(number) && account.Tickets.Remove(number)) ticket.Cancel(isLeaving);
                }
            }

            var others = accounts.Values.Where(other => other != account).SelectMany(other => other.Tickets.Values);
            return new(Protocol.Version, Name, Slots, others.Count(ticket => !ticket.Answer.IsCompleted), isLeaving);
        }
    }

    public async Task<Answer> WorkAsync(Job job)
    {
        if (job.Version != Protocol.Version) return new Refused(Protocol.Mismatch(Protocol.Version, job.Version));
        Ticket? ticket;
        lock (gate)
        {
            // A call that was held up may arrive after its job was given up.
            var account = Open(job.Caller);
            if (isLeaving || !account.Wants(job.Number)) return new Dropped(isLeaving);
            if (!account.Tickets.TryGetValue(job.Number, out ticket))
                pool.Add(account.Tickets[job.Number] = ticket = new(job.Order));
        }

        await ((Task)ticket.Answer.WaitAsync(job.Patience)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return ticket.Answer.IsCompleted ? ticket.Answer.Result : new Pending(ticket.HasSlot);
    }

    /// <summary>Cancels the jobs of callers who have been silent for the lease's term.</summary>
    public void Sweep()
    {
        lock (gate) Close(account => clock.GetElapsedTime(account.LastHeard) > term);
    }

    /// <summary>Cancels every job and takes no more, so that callers go elsewhere at once.</summary>
    public void Leave()
    {
        lock (gate)
        {
            isLeaving = true;
            Close(_ => true);
        }
    }

    public void Dispose()
    {
        Leave();
        sweeper.Dispose();
        pool.End(term);
    }

    private Account Open(Guid caller)
    {
        if (!accounts.TryGetValue(caller, out var account)) accounts[caller] = account = new();
        account.LastHeard = clock.GetTimestamp();
        return account;
    }

    private void Close(Func<Account, bool> isOver)
    {
        foreach (var (caller, account) in accounts)
        {
            if (!isOver(account)) continue;
            accounts.Remove(caller);
            foreach (var ticket in account.Tickets.Values) ticket.Cancel(isLeaving);
        }
    }

    private sealed class Account
    {
        /// <summary>A finished job stays until its caller lets go, in case the answer is lost on the way.</summary>
        public Dictionary<long, Ticket> Tickets { get; } = [];

        public long LastHeard { get; set; }

        public long LastJob { get; set; }

        public HashSet<long> Wanted { get; set; } = [];

        public bool Wants(long job) => job > LastJob || Wanted.Contains(job);
    }
}
