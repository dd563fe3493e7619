namespace Nadir.Algorithms;

/// <summary>A stretch of a run's budget. Its moments are values of <see cref="SearchContext.Progress"/>.</summary>
internal sealed class Round
{
    private readonly SearchContext search;
    private readonly double begin, total;

    /// <summary>Begins now. It takes all that is left, unless that is three times the wanted length.</summary>
    /// <param name="search">The run.</param>
    /// <param name="total">The evaluations of the whole run.</param>
    /// <param name="perVariable">The wanted length.</param>
    public Round(SearchContext search, double total, double perVariable)
    {
        (this.search, this.total, begin) = (search, total, search.Progress);
        var wanted = perVariable * Dimension / total;
        End = 3 * wanted < 1 - begin ? begin + wanted : 1;
        PerVariable = (End - begin) * total / Dimension;
    }

    public double End { get; }

    public int Dimension => search.Dimension;

    /// <summary>Its length, in evaluations per variable.</summary>
    public double PerVariable { get; }

    /// <summary>The moment at which that share of the round has passed.</summary>
    public double At(double share) => begin + share * (End - begin);

    /// <summary>The moment that lies so many evaluations per variable from now, or the end if that is sooner.</summary>
    public double After(double perVariable) => Math.Min(End, search.Progress + perVariable * Dimension / total);

    /// <summary>The moment that lies that share of the way from now to another.</summary>
    public double Towards(double moment, double share) => search.Progress + share * (moment - search.Progress);

    public bool IsBefore(double moment) => search.Progress < moment;

    public double EvaluationsUntil(double moment) => Math.Max(0, moment - search.Progress) * total;
}
