namespace Nadir.Models.Programs;

/// <summary>What has been paid for: the tries of the program at each point.</summary>
internal sealed class Ledger
{
    // About half a gigabyte. Only a very quick program gets this far, and its points are cheap to run again.
    private const long MostNumbers = 64_000_000, NumbersPerAccount = 64;

    private readonly Dictionary<double[], Account> accounts = new(PointComparer.Instance);

    /// <summary>Told of each new try before it is used. A journal writes it to disk.</summary>
    public Action<double[], Attempt>? OnAttempt { get; set; }

    /// <summary>Whether the tries were read from a journal, so that a noisy run is replayed from them.</summary>
    public bool IsReplay { get; init; }

    public Account? Find(double[] point)
    {
        lock (accounts) return accounts.GetValueOrDefault(point);
    }

    public Account Open(double[] point)
    {
        lock (accounts)
        {
            if (accounts.TryGetValue(point, out var account)) return account;
            account = new Account();
            if (IsReplay || accounts.Count * (point.Length + NumbersPerAccount) < MostNumbers)
                accounts.Add(point, account);
            return account;
        }
    }

    /// <summary>The tries at one point. Lock it while using it.</summary>
    public sealed class Account
    {
        public List<Attempt> Attempts { get; } = new(1);

        /// <summary>Whether its failures have been told of, which a repeat of the point does not do again.</summary>
        public bool IsReported { get; set; }
    }
}
