namespace Nadir.Models.Tests.Fits;

public sealed class FitFileTests : IDisposable
{
    private const string Table = "Time (s),y,sigma,E\n1,2,1,0\n\n2,0,0.5,0\n";

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("fit = 'y = a*`time(s)`'", Table, 37)]
    [InlineData("fit = 'y = a*t'\nweight = '1/sigma^2'\ndefine.t = '`Time (s)`'", Table, 145)]
    [InlineData("fit = 'y = a*log(e)'", Table, 10)]
    [InlineData("fit = 'y = a*e'", "e,y\n2,1\n", 25)]
    [InlineData("fit = 'y/a = x'", "x y\n1 9\n", 4)]
    [InlineData("fit = 'y = a*x'\ndecimal = ','", "x\ty\n1,500\t1\n", 12.25)]
    [InlineData("fit = 'y = if(x > 0, a*sqrt(x), 0)'", "x,y\n-1,1\n1,1\n", 5)]
    public void A_fit_sums_the_squares_over_the_rows(string keys, string table, double atThree) =>
        Assert.Equal(atThree, Load(keys, table).Problem.Evaluate(3), 1e-12);

    [Fact]
    public void A_fit_may_have_constraints_and_still_gives_residuals()
    {
        var problem = Load("fit = 'y = a'\nconstraints = ['a >= 5']", Table).Problem;
        var (constraints, residuals) = (new double[1], new double[2]);

        Assert.Equal(
            10, problem.Evaluate(new Evaluation { Point = [3], Constraints = constraints, Residuals = residuals }));
        Assert.Equal([2, -1, -3], [.. constraints, .. residuals]);
    }

    [Fact]
    public void The_hash_follows_the_numbers_and_not_their_spelling()
    {
        string Hash(string table) => Load("fit = 'y = a*x'", table).ContentHash;

        Assert.Equal(Hash("x,y\n1,2.5\n"), Hash("y;x\r\n2,50;1\r\n"));
        Assert.NotEqual(Hash("x,y\n1,2.5\n"), Hash("x,y\n1,2.6\n"));
    }

    [Theory]
    [InlineData("fit = 'y = a*sgima'", "p.toml, line 2: Unknown name 'sgima'")]
    [InlineData("fit = 'y = a*sgima'", "whose columns are 'Time (s)', 'y', 'sigma', 'E'. Did you mean 'sigma'?")]
    [InlineData("fit = 'y = a*Y'", "Unknown name 'Y'")]
    [InlineData("fit = 'y - a'", "one equation")]
    [InlineData("fit = 'y = sigma'", "none of the variables")]
    [InlineData("fit = '1 = a'", "no column")]
    [InlineData(
        "fit = 'log(y) = a'", "d.csv, line 4: 'log(y)' must be a finite number, but in this row it is -Infinity")]
    [InlineData("fit = 'y = a*sqrt(y - 1)'", "d.csv, line 4: Each part")]
    [InlineData("fit = 'y = a'\nweight = '1/y'", "d.csv, line 4: The weight")]
    [InlineData("fit = 'y = a'\nweight = 'E'", "zero in every row")]
    [InlineData("fit = 'y = a*sigma'\ndefine.sigma = 2", "both a column")]
    [InlineData("fit = 'y = a'\nconstraints = ['a <= y']", "cannot use a column")]
    [InlineData("fit = 'y = a'\n[define]\nweight = '1/sigma^2'", "Move it above")]
    [InlineData("fit = 'y = a'\nconstraints = ['a <= 1']\n[define]\nweight = '1/sigma^2'", "Move it above")]
    public void A_bad_fit_is_refused(string keys, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Load(keys, Table)).Message);

    public void Dispose() => folder.Dispose();

    private ProblemFile Load(string keys, string table)
    {
        folder.Write("d.csv", table);
        return ProblemFile.Load(folder.Write("p.toml", $"data = 'd.csv'\n{keys}\n[variables]\na = [0, 9]"));
    }
}
