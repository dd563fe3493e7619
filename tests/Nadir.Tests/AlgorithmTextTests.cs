using System.Globalization;
using Nadir.Algorithms;

namespace Nadir.Tests;

public class AlgorithmTextTests
{
    [Fact]
    public void Settings_are_read_whatever_their_case_and_the_locale()
    {
        CultureInfo.CurrentCulture =
            new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };

        var algorithm = Algorithm.Parse(" DE : Population = 50, crossover=0.25,mutation=current_to_best/1");

        Assert.Equal(
            new DifferentialEvolution { Population = 50, Crossover = 0.25, Mutation = DeMutation.CurrentToBest1 },
            algorithm);
        Assert.Equal("de:population=50,crossover=0.25,mutation=current-to-best1", algorithm.ToString());
    }

    [Theory]
    [InlineData("gow", "Did you mean 'gwo'?")]
    [InlineData("de:populaton=50", "Did you mean 'population'?")]
    [InlineData("de:bounds=reflekt", "Did you mean 'reflect'?")]
    [InlineData("de:population=3", "de: 'population' must be at least 6, not 3.")]
    [InlineData("de:population=6.5", "whole number")]
    [InlineData("de:crossover=NaN", "from 0 to 1")]
    [InlineData("de:crossover=0,9", "with a point for decimals")]
    [InlineData("de:weight=1,weight=1", "set twice")]
    [InlineData("de:name=x", "no setting 'name'")]
    public void A_mistake_is_named(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Algorithm.Parse(text)).Message);

    [Fact]
    public void An_algorithm_of_ones_own_shows_all_its_settings() =>
        Assert.Equal("Mine:step-size=0.5", new Mine().ToString());

    /// <summary>
    /// Any text is refused, or gives an algorithm that writes itself back and either runs or says why not.
    /// </summary>
    [Fact]
    public void Mutated_settings_run_or_are_refused()
    {
        string[] values =
            ["0", "1", "2", "3", "5", "-1", "0.5", "1e-300", "1e300", "2e9", "NaN", "Infinity", "", "x", "=", "true"];
        var (random, ran) = (new Random(1), 0);
        var problem = Problem.Minimize(Functions.Rosenbrock, Functions.Reals(3));
        for (var round = 0; round < 3000; round++)
        {
            var entry = Algorithm.Catalog[round % Algorithm.Catalog.Count];
            var settings = entry.Settings.Where(_ => random.Next(entry.Settings.Count) < 2)
                .Select(setting => $"{setting.Name}={AnyOf(setting.Choices.Count > 0 ? setting.Choices : values)}");
            var text = $"{entry.Name}:{string.Join(',', settings)}";
            if (random.Next(5) == 0) text = text.Remove(random.Next(text.Length), 1);

            var thrown = Record.Exception(() =>
            {
                var algorithm = Algorithm.Parse(text);
                Assert.Equal(algorithm, Algorithm.Parse(algorithm.ToString()));
                Assert.True(Solver.Solve(problem, algorithm, new() { MaxEvaluations = 150, Seed = round }).HasValue);
                ran++;
            });

            Assert.True(thrown is null or InputException, $"{text}: {thrown}");
        }

        Assert.InRange(ran, 500, 2500);

        string AnyOf(IReadOnlyList<string> choices) => choices[random.Next(choices.Count)];
    }

    private sealed record Mine : Algorithm
    {
        public double StepSize { get; init; } = 0.5;

        protected override IEnumerable<Batch> Steps(SearchContext search) => [];
    }
}
