using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>Who rules whom in <see cref="ImperialistCompetition"/>, and how that changes.</summary>
internal sealed class Empires
{
    private readonly RandomSource random;
    private readonly Batch rulers, spare;
    private readonly int[] empireOf, sizes;
    private readonly double[] totalCosts, powers;

    /// <summary>The best countries rule. Each gets one colony, and the rest are dealt out by power.</summary>
    public Empires(SearchContext search, Batch countries, int count)
    {
        (random, rulers, spare, Colonies) =
            (search.Random, search.NewBatch(count), search.NewBatch(1), search.NewBatch(countries.Count));
        (empireOf, sizes, totalCosts, powers) =
            (new int[countries.Count], new int[count], new double[count], new double[count]);

        var order = new Ranking(countries.Count).Sort(countries.Costs).ToArray();
        random.Shuffle(order.AsSpan(count));
        for (var e = 0; e < count; e++) rulers.Set(e, countries, order[e]);
        Shares.OfGainOverWorst(rulers.Costs, powers);

        Colonies.Count = countries.Count - count;
        for (var i = 0; i < Colonies.Count; i++)
        {
            Colonies.Set(i, countries, order[count + i]);
            empireOf[i] = i < count ? i : EmpireAt((i - count + 0.5) / (Colonies.Count - count));
        }
    }

    public Batch Colonies { get; }

    public int Count => rulers.Count;

    public ReadOnlySpan<Lanes> RulerOf(int colony) => rulers.Row(empireOf[colony]);

    /// <summary>A colony that beats its ruler changes places with it.</summary>
    public void CrownBetterColonies()
    {
        for (var i = 0; i < Colonies.Count; i++)
        {
            if (Colonies.Costs[i] >= rulers.Costs[empireOf[i]]) continue;
            spare.Set(0, rulers, empireOf[i]);
            rulers.Set(empireOf[i], Colonies, i);
            Colonies.Set(i, spare, 0);
        }
    }

    /// <summary>The weakest empire loses its weakest colony to a strong one, and falls when it has none left.</summary>
    public void Compete(double colonyWeight)
    {
        if (Count == 1) return;
        var weakest = Weigh(colonyWeight);
        var (winner, lead) = (-1, double.NegativeInfinity);
        for (var e = 0; e < Count; e++)
        {
            if (e != weakest && powers[e] - random.Uniform() is var luck && luck > lead) (winner, lead) = (e, luck);
        }

        var prize = -1;
        for (var i = 0; i < Colonies.Count; i++)
        {
            if (empireOf[i] == weakest && (prize < 0 || Colonies.Costs[i] > Colonies.Costs[prize])) prize = i;
        }

        empireOf[prize] = winner;
        if (sizes[weakest] == 1) Fall(weakest, winner);
    }

    private int EmpireAt(double share)
    {
        var e = 0;
        for (; e < Count - 1 && share >= powers[e]; e++) share -= powers[e];
        return e;
    }

    // Fills in each empire's size and power, and returns the weakest.
    private int Weigh(double colonyWeight)
    {
        Array.Clear(sizes);
        foreach (var e in empireOf.AsSpan(0, Colonies.Count)) sizes[e]++;
        rulers.Costs.CopyTo(totalCosts);
        for (var i = 0; i < Colonies.Count && colonyWeight > 0; i++)
            totalCosts[empireOf[i]] += colonyWeight * Colonies.Costs[i] / sizes[empireOf[i]];
        Shares.OfGainOverWorst(totalCosts.AsSpan(0, Count), powers);

        var weakest = 0;
        for (var e = 1; e < Count; e++) weakest = totalCosts[e] >= totalCosts[weakest] ? e : weakest;
        return weakest;
    }

    // The fallen ruler becomes the winner's colony, and the last empire takes over its number.
    private void Fall(int fallen, int winner)
    {
        empireOf[Colonies.Count] = winner;
        Colonies.Set(Colonies.Count++, rulers, fallen);
        rulers.Set(fallen, rulers, Count - 1);
        empireOf.AsSpan().Replace(--rulers.Count, fallen);
    }
}
