namespace Nadir.Cli.Tests;

public class ListProblemsCommandTests
{
    [Fact]
    public void Every_problem_is_listed_as_json()
    {
        var problems = Cli.Run("list", "problems", "--json").Succeeded().Json.EnumerateArray()
            .ToDictionary(problem => problem.GetProperty("name").GetString());
        string Of(string name, string key) => $"{problems[name].GetProperty(key)}";

        Assert.Equal(164, problems.Count);
        Assert.Equal(("500", "0", "True"),
            (Of("cec2017/f5", "optimum"), Of("cec2017/f5", "instance"), Of("cec2017/f5", "official")));
        Assert.Equal(("1", "False"), (Of("composite/cf1", "instance"), Of("composite/cf1", "official")));
        Assert.Equal(("79.48", "maximize"), (Of("bbob/f1", "optimum"), Of("design/reservoir-4", "goal")));
        var dimensions = problems["cec2022/f1"].GetProperty("dimensions").GetProperty("only");
        Assert.Equal([2, 10, 20], dimensions.EnumerateArray().Select(d => d.GetInt32()));
    }

    [Theory]
    [InlineData("cec2017/f11", @"cec2017/f11 +10\* 30 50 100 +-100 to 100 +1100 +hybrid of Zakharov")]
    [InlineData("composite", @"1 and up \(generated, not official\)\. Default: 1")]
    [InlineData("design", @"design/spring +3 +various +0.01266523279 \(best known\) .*Kumar")]
    public void A_name_narrows_the_table(string name, string pattern)
    {
        var output = Cli.Run("list", "problems", name).Succeeded().Output;
        Assert.Matches(pattern, output);
        Assert.DoesNotContain("bbob", output);
    }

    [Fact]
    public void A_misspelt_name_gets_a_suggestion() =>
        Cli.Run("list", "problems", "clasic").Refused("Did you mean 'classic'?");
}
