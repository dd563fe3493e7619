using Nadir.Algorithms;
using Member = (double[] Y, double Cost);

namespace Nadir.Tests.Papers;

/// <summary>UPBO in plain scalar code, on the unit cube.</summary>
internal sealed class PlainUpbo
{
    private readonly Upbo settings;
    private readonly Landscape cube;
    private readonly Dice dice;
    private Member[] population;

    public PlainUpbo(Upbo settings, Landscape cube, Dice dice)
    {
        (this.settings, this.cube, this.dice) = (settings, cube, dice);
        population = [.. Evaluate(cube.Scatter(settings.Population.Value, dice)).OrderBy(member => member.Cost)];
    }

    private int D => cube.Dimension;

    public void Step()
    {
        var adaptive = settings.Geometry == UpboGeometry.Adaptive;
        var low = Vector.Of(D, j => adaptive ? population.Min(member => member.Y[j]) : 0);
        var high = Vector.Of(D, j => adaptive ? population.Max(member => member.Y[j]) : 1);
        var hulls = Enumerable.Range(0, settings.Hulls).Select(_ => DrawHull(low, high)).ToArray();

        var occupied = hulls.Where(hull => hull.Members.Length > 0).OrderByDescending(Certainty).ToArray();
        var kept = (occupied.Length > 0 ? occupied : hulls).Take(settings.KeptHulls).ToArray();
        var depths = dice.Uniforms(settings.NewPoints);
        var points = new List<double[]>();
        foreach (var (hull, share) in kept.Zip(Shares(kept)))
        {
            var makesOne = settings.Update >= UpboUpdate.ClusterMean && hull.Members.Length > 0;
            for (var made = 0; made < (makesOne ? Math.Min(1, share) : share); made++)
            {
                var point = hull.Members.Length > 0 ? Update(hull) : null;
                var known = hull.Members.Select(member => member.Y).Concat(points);
                var isNew = point is not null && !known.Any(y => y.SequenceEqual(point));
                points.Add(isNew ? point : Sample(hull, 1 - depths[points.Count]));
            }
        }

        population = [.. population.Concat(Evaluate(points)).OrderBy(member => member.Cost).Take(population.Length)];
    }

    private Member[] Evaluate(IEnumerable<double[]> points) => [.. points.Select(y => (y, cube.Cost(y)))];

    private Hull DrawHull(double[] low, double[] high)
    {
        var scale = Math.Max(Vector.Distance(low, high), 1e-15);
        var a = Focus();
        var r = (settings.LeastRadius + (settings.MostRadius - settings.LeastRadius) * dice.Uniform()) * scale;
        var b = settings.Hull == UpboHull.Ellipsoid ? Focus() : a;
        var h = Vector.Distance(a, b) / 2;
        var longAxis = Math.Sqrt(r * r + h * h);
        var members =
            population.Where(member => Vector.Distance(member.Y, a) + Vector.Distance(member.Y, b) <= 2 * longAxis);
        return new(a, b, r, h, longAxis, Math.Pow(r / scale, D - 1) * longAxis / scale, [.. members]);

        double[] Focus() => [.. dice.Uniforms(D).Select((u, j) => low[j] + u * (high[j] - low[j]))];
    }

    private double Fitness(Member member) =>
        double.IsFinite(member.Cost) ? population.Last(other => double.IsFinite(other.Cost)).Cost - member.Cost : 0;

    private Member[] Elites(Hull hull)
    {
        var best = hull.Members[0].Cost;
        var mean = hull.Members.Select(member => member.Cost).Where(double.IsFinite).DefaultIfEmpty().Average();
        var reach = settings.EliteThreshold * (mean - best);
        return [.. hull.Members.Where((member, rank) => rank == 0 || member.Cost - best <= reach)];
    }

    private double Certainty(Hull hull)
    {
        if (hull.Members.Length == 0) return 0;
        var fitness = hull.Members.Select(Fitness).ToArray();
        var mean = fitness.Average();
        var certainty = settings.Metric switch
        {
            UpboMetric.SumFitnessPerVolume => fitness.Sum(),
            UpboMetric.SumEliteFitnessPerVolume => Elites(hull).Sum(Fitness),
            UpboMetric.MeanFitnessPerVolume => mean,
            UpboMetric.BestFitnessPerVolume => fitness.Max(),
            _ => fitness.Average(fit => (fit - mean) * (fit - mean)),
        };
        return settings.DivideByVolume ? certainty / hull.Volume : certainty;
    }

    private int[] Shares(Hull[] kept)
    {
        var total = kept.Sum(Certainty);
        var exact =
            kept.Select(hull => settings.NewPoints * (total > 0 ? Certainty(hull) / total : 1.0 / kept.Length))
                .ToArray();
        var shares = exact.Select(share => (int)share).ToArray();
        var byRemainder = Enumerable.Range(0, kept.Length).OrderByDescending(i => exact[i] % 1);
        foreach (var i in byRemainder.Take(settings.NewPoints - shares.Sum())) shares[i]++;
        return shares;
    }

    // Null asks for a sample.
    private double[] Update(Hull hull)
    {
        var members = hull.Members;
        return settings.Update switch
        {
            UpboUpdate.EitherRandomlyOrThroughBest => dice.Uniform() < settings.SampleRate ? null : ThroughBest(),
            UpboUpdate.MoveThroughBest => ThroughBest(),
            UpboUpdate.Select2SolsChooseOneBetween => members.Length == 1 ? null : BetweenTwo(
                dice.Index(members.Length)),
            UpboUpdate.ClusterMean => Mean(members, _ => 1),
            UpboUpdate.MeanOfElites => Mean(Elites(hull), _ => 1),
            UpboUpdate.GetWeightedMeanOfSols => Mean(members, Fitness),
            _ => Mean(Elites(hull), Fitness),
        };

        double[] ThroughBest() => Between(members[dice.Index(members.Length)].Y, members[0].Y, dice.Uniform());

        double[] BetweenTwo(int first) =>
            Between(members[first].Y, members[dice.Index(members.Length, first)].Y, dice.Uniform());

        double[] Between(double[] from, double[] to, double u) => Vector.Of(D, j => from[j] + u * (to[j] - from[j]));
    }

    private double[] Mean(Member[] members, Func<Member, double> weight)
    {
        var (best, total) = (members[0].Y, members.Sum(weight));
        return total == 0
            ? Mean(members, _ => 1)
            : Vector.Of(D, j => best[j] + members.Sum(member => weight(member) * (member.Y[j] - best[j])) / total);
    }

    private double[] Sample(Hull hull, double u)
    {
        var g = dice.Normals(D);
        var v = Vector.Of(D, j => hull.Radius * Math.Pow(u, 1.0 / D) * g[j] / Vector.Distance(g, new double[D]));
        var axis = Vector.Of(D, j => hull.H > 0 ? (hull.B[j] - hull.A[j]) / (2 * hull.H) : 0);
        var stretch = (hull.LongAxis / hull.Radius - 1) * v.Zip(axis, (p, q) => p * q).Sum();
        var point = Vector.Of(D, j => (hull.A[j] + hull.B[j]) / 2 + v[j] + stretch * axis[j]);
        return [.. point.Zip(dice.Uniforms(D), (y, fresh) => y is >= 0 and <= 1 ? y : fresh)];
    }

    private sealed record Hull(
        double[] A, double[] B, double Radius, double H, double LongAxis, double Volume, Member[] Members);
}
