namespace Nadir.Algorithms;

/// <summary>
/// Runs independent searches side by side, so that their small batches together keep many workers busy.
/// </summary>
internal static class Lockstep
{
    /// <summary>
    /// How many workers one local search can use: two per variable for its differences, and a few for a line.
    /// </summary>
    public static int Width(SearchContext search, int workers) => Math.Min(workers, Math.Max(4, 2 * search.Dimension));

    /// <summary>
    /// Yields full batches of <paramref name="workers"/> points, drawn from searches that <paramref name="begin"/>
    /// makes, numbered from 0. Earlier searches are served first, and one is added whenever they leave workers idle. It
    /// ends when
    /// the first search does.
    /// </summary>
    public static IEnumerable<Batch> Fill(
        SearchContext search, int workers, Func<int, IEnumerable<Batch>> begin, bool withResiduals = false) =>
        workers == 1 ? begin(0) : Merge(search.NewBatch(workers, withResiduals), begin);

    private static IEnumerable<Batch> Merge(Batch merged, Func<int, IEnumerable<Batch>> begin)
    {
        var lanes = new List<Lane>();
        var owners = new (Batch Batch, int Index)[merged.Capacity];
        try
        {
            while (true)
            {
                merged.Count = 0;
                for (var i = 0; i < merged.Capacity && merged.Count < merged.Capacity; i++)
                {
                    if (i == lanes.Count) lanes.Add(new Lane(begin(i).GetEnumerator()));
                    var lane = lanes[i];
                    if (!lane.Advance() && i == 0) yield break;
                    for (; lane.HasPoints && merged.Count < merged.Capacity; lane.Sent++)
                    {
                        owners[merged.Count] = (lane.Steps.Current, lane.Sent);
                        lane.Steps.Current[lane.Sent].CopyTo(merged[merged.Count++]);
                    }
                }

                yield return merged;
                for (var i = 0; i < merged.Count; i++) owners[i].Batch.Set(owners[i].Index, merged, i);
            }
        }
        finally
        {
            foreach (var lane in lanes) lane.Steps.Dispose();
        }
    }

    private sealed class Lane(IEnumerator<Batch> steps)
    {
        private int count;
        private bool isOver;

        public IEnumerator<Batch> Steps => steps;

        public int Sent { get; set; }

        public bool HasPoints => Sent < count;

        /// <summary>Resumes the search if all of its points are answered. False once it has ended.</summary>
        public bool Advance()
        {
            while (!isOver && !HasPoints)
            {
                isOver = !steps.MoveNext();
                (Sent, count) = (0, isOver ? 0 : steps.Current.Count);
            }

            return !isOver;
        }
    }
}
