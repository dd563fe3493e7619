using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>The seven updates of <see cref="Upbo"/>, which add newcomers to the population.</summary>
internal sealed class UpboBreeder(
    Upbo settings, SearchContext search, UpboPopulation population, UpboHulls hulls, UpboCensus census)
{
    private readonly RandomSource random = search.Random;

    // For each newcomer, its distance from the centre should it be a sample.
    private readonly LaneArray depths = new(1, settings.NewPoints);

    private bool IsMean => settings.Update is not
        (UpboUpdate.EitherRandomlyOrThroughBest or UpboUpdate.MoveThroughBest
            or UpboUpdate.Select2SolsChooseOneBetween);

    public void Breed(ReadOnlySpan<(int Hull, int Share)> allotment)
    {
        hulls.DrawDepths(depths[0]);
        foreach (var (hull, share) in allotment)
        {
            var members = census.Members(hull);
            var count = IsMean && !members.IsEmpty ? Math.Min(share, 1) : share;
            for (var i = 0; i < count; i++)
            {
                if (members.IsEmpty || !DraftFromMembers(hull, members) || population.IsDraftKnown(members))
                    hulls.Sample(hull, depths.Values(0)[population.Newcomers], population.Draft);
                population.AddDraft();
            }
        }
    }

    // False if the update asks for a sample of the hull instead.
    private bool DraftFromMembers(int hull, ReadOnlySpan<int> members)
    {
        switch (settings.Update)
        {
            case UpboUpdate.EitherRandomlyOrThroughBest when random.Uniform() < settings.SampleRate:
            case UpboUpdate.Select2SolsChooseOneBetween when members.Length == 1:
                return false;

            case UpboUpdate.EitherRandomlyOrThroughBest or UpboUpdate.MoveThroughBest:
                DraftBetween(members[random.Index(members.Length)], members[0]);
                return true;

            case UpboUpdate.Select2SolsChooseOneBetween:
                var first = random.Index(members.Length);
                DraftBetween(members[first], members[random.IndexExcept(members.Length, first)]);
                return true;

            default:
                var ofElites = settings.Update is UpboUpdate.MeanOfElites or UpboUpdate.GetWeightedMeanOfElites;
                var weighted =
                    settings.Update is UpboUpdate.GetWeightedMeanOfSols or UpboUpdate.GetWeightedMeanOfElites;
                DraftMean(ofElites ? census.Elites(hull, members) : members, weighted);
                return true;
        }
    }

    private void DraftBetween(int first, int second)
    {
        Span<Lanes> draft = population.Draft, from = population[first], to = population[second];
        Lanes way = random.Uniform();
        for (var k = 0; k < draft.Length; k++) draft[k] = from[k] + way * (to[k] - from[k]);
    }

    // Summed as offsets from the best, so that the mean of equal points is exactly that point.
    private void DraftMean(ReadOnlySpan<int> ranks, bool weighted)
    {
        var fitness = population.Fitness;
        Span<Lanes> draft = population.Draft, best = population[ranks[0]];
        weighted &= fitness[ranks[0]] > 0;

        var total = 0.0;
        draft.Clear();
        foreach (var rank in ranks)
        {
            var weight = weighted ? fitness[rank] : 1;
            var y = population[rank];
            for (var k = 0; k < draft.Length; k++) draft[k] += weight * (y[k] - best[k]);
            total += weight;
        }

        for (var k = 0; k < draft.Length; k++) draft[k] = best[k] + draft[k] / total;
    }
}
