using Nadir.Algorithms;

namespace Nadir.Tests.Papers;

public class SettingsTests
{
    [Theory]
    [InlineData("info", "info:generational=true")]
    [InlineData("fdo:population=9", "fdo:population=9,staged=true")]
    [InlineData("miso", "miso")]
    [InlineData("sso", null)]
    public void A_sequential_method_names_its_form_for_workers(string text, string? expected)
    {
        var algorithm = Algorithm.Parse(text);

        Assert.Same(algorithm, algorithm.ForWorkers(1));
        Assert.Equal(expected, algorithm.ForWorkers(4)?.ToString());
    }

    [Theory]
    [InlineData("miso:share-a=0.6", "must add up to at most 1, not 1.1")]
    [InlineData("ssode:share-c=0.75", "must add up to at most 1, not 1.25")]
    [InlineData("sso:keep-rate=0.3", "must add up to at most 1, not 1.1")]
    [InlineData("upbo:least-radius=0.8", "is above 'most-radius'")]
    public void Settings_that_contradict_each_other_are_refused_before_any_evaluation(string text, string cause)
    {
        var trail = new List<double[]>();
        var problem = Lockstep.Recorded(Landscape.Ripples, trail).Problem;

        Assert.Contains(
            cause, Assert.Throws<InputException>(() => Solver.Solve(problem, Algorithm.Parse(text))).Message);
        Assert.Empty(trail);
    }

    [Fact]
    public void An_update_may_be_spelt_as_in_the_paper() =>
        Assert.Equal(
            new Upbo { Update = UpboUpdate.Select2SolsChooseOneBetween },
            Algorithm.Parse("upbo:update=Select2Sols&ChooseOneBetween"));

    // The contract suite covers the default of each method.
    [Theory]
    [InlineData("info:population=5,generational=true")]
    [InlineData("fdo:population=2,staged=true,preset=paper-text")]
    [InlineData("fdo:population=2,preset=authors2019,weight-factor=1")]
    [InlineData("miso:population=4,recombination=as-printed,reshuffle=true,archive-size=9")]
    [InlineData("miso:population=4,share-a=0,share-b=0,share-c=1,bounds=reflect")]
    [InlineData("sso:population=1")]
    [InlineData("ssode:population=5,greedy=false")]
    [InlineData("upbo:population=2,new-points=1,hulls=1,geometry=adaptive,hull=ellipsoid,divide-by-volume=true")]
    [InlineData("upbo:population=9,metric=var-fitness-per-volume,update=get-weighted-mean-of-elites")]
    [InlineData("upbo:population=9,geometry=adaptive,metric=sum-elite-fitness-per-volume,update=cluster-mean")]
    public void Extreme_costs_and_boxes_fault_no_form(string text)
    {
        double[] extremes = [double.PositiveInfinity, double.MaxValue, double.MinValue, 1e150, double.Epsilon];
        foreach (var (dimension, bound) in new[] { (1, 5), (9, 5), (2, 1e300), (2, 1e-300) })
        {
            foreach (var extreme in extremes)
            {
                var cliff = new Landscape(x => x[0] < 0 ? extreme : x.Max(), dimension, -bound, bound);

                var trail = Lockstep.Trail(Algorithm.Parse(text), cliff, 300);

                Assert.Equal(300, trail.Count);
                Assert.True(trail.All(x => x.All(v => Math.Abs(v) <= bound)));
            }
        }
    }
}
