namespace Nadir.Suites.Tests;

public class CatalogTests
{
    [Theory]
    [InlineData("cec2013", 28, 0)]
    [InlineData("cec2017", 29, 0)]
    [InlineData("cec2019", 10, 0)]
    [InlineData("cec2022", 12, 0)]
    [InlineData("bbob", 24, 1)]
    [InlineData("classic", 13, 0)]
    [InlineData("fdo", 13, 0)]
    [InlineData("composite", 6, 1)]
    [InlineData("upbo", 20, 0)]
    [InlineData("design", 9, 0)]
    public void A_suite_name_selects_all_its_problems(string suite, int count, int defaultInstance)
    {
        var problems = BenchmarkCatalog.Select(suite);
        Assert.Equal(count, problems.DistinctBy(problem => problem.Name).Count());
        Assert.All(problems, problem =>
        {
            Assert.Equal((suite, defaultInstance), (problem.Suite, problem.DefaultInstance));
            Assert.Same(problem, BenchmarkCatalog.Find(problem.Name.ToUpperInvariant()));
            Assert.Same(problem, Assert.Single(BenchmarkCatalog.Select(problem.Name)));
        });
    }

    [Theory]
    [InlineData("cec2071/f5", "Did you mean 'cec2017/f5'?")]
    [InlineData("design/sprng", "Did you mean 'design/spring'?")]
    [InlineData("spring", "Did you mean 'design/spring'?")]
    [InlineData("fdo/f3", "Did you mean 'fdo/tf3'?")]
    [InlineData("cec2017/f2", "withdrew")]
    [InlineData("cec2017/f31", "cec2017 has: f1, f3, f4")]
    [InlineData("bbob", "is a whole suite")]
    [InlineData("", "The suites are: cec2013, cec2017")]
    public void An_unknown_name_is_refused_with_help(string name, string help) =>
        Assert.Contains(help, Assert.Throws<InputException>(() => BenchmarkCatalog.Find(name)).Message);

    [Theory]
    [InlineData("cec2017/f5", true)]
    [InlineData("bbob", true)]
    [InlineData("design/bridge", true)]
    [InlineData("clasic/f1", true)]
    [InlineData("design/spring.toml", false)]
    [InlineData("./bbob", false)]
    [InlineData("examples/wing", false)]
    [InlineData(@"C:\bbob", false)]
    public void Names_are_told_from_paths(string text, bool isName) =>
        Assert.Equal(isName, BenchmarkCatalog.LooksLikeName(text));

    [Theory]
    [InlineData("cec2017/f5", 7, 1, "no dimension 7. It has: 2, 10, 20, 30, 50, 100.")]
    [InlineData("cec2017/f11", 20, 0, "no dimension 20. It has: 10, 30, 50, 100.")]
    [InlineData("design/spring", 10, 0, "no dimension 10. It has: 3.")]
    [InlineData("classic/f1", int.MaxValue, 0, "It has: 2 to 10000.")]
    [InlineData("bbob/f1", 2, 0, "no instance 0. It has: 1 and up.")]
    [InlineData("fdo/tf1", 2, 1, "no instance 1. It has: 0.")]
    [InlineData("classic/f1", 2, -1, "no instance -1")]
    public void A_dimension_or_instance_it_lacks_is_refused_with_those_it_has(
        string name, int dimension, int instance, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() =>
            BenchmarkCatalog.Find(name).Create(dimension, instance)).Message);

    [Theory]
    [InlineData("cec2017/f5", 1, false, "cec2017/f5, 10-D, instance 1 (generated, not official)")]
    [InlineData("composite/cf1", null, false, "composite/cf1, 10-D, instance 1 (generated, not official)")]
    [InlineData("bbob/f1", int.MaxValue, true, "bbob/f1, 10-D, instance 2147483647")]
    [InlineData("classic/f1", null, true, "classic/f1, 30-D")]
    public void An_instance_says_whether_it_is_official(string name, int? number, bool isOfficial, string label)
    {
        var instance = BenchmarkCatalog.Find(name).Create(instance: number);
        Assert.Equal((isOfficial, label), (instance.IsOfficial, instance.ToString()));
        Assert.Equal($"x[{instance.Dimension}]", instance.Problem.Variables[^1].Name);
    }
}
