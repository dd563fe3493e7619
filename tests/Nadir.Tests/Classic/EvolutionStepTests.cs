using static Nadir.Tests.Classic.Replay;

namespace Nadir.Tests.Classic;

/// <summary>One step of each evolutionary or single-point method, worked out from its paper.</summary>
public class EvolutionStepTests
{
    [Theory]
    [InlineData("rand1")]
    [InlineData("best1")]
    [InlineData("current-to-best1")]
    [InlineData("rand2")]
    [InlineData("best2")]
    public void De_adds_weighted_differences_and_crosses_with_the_parent(string mutation)
    {
        using var run = new Replay($"de:population=8,weight=0.7,crossover=0.4,mutation={mutation}");
        var x = run.First(8);
        var (trials, best) = (run.Next(), Best(x));
        for (var i = 0; i < 8; i++)
        {
            List<int> taken = [i];
            double[] Other()
            {
                taken.Add(run.Random.IndexExcept(8, [.. taken]));
                return x[taken[^1]];
            }

            var (a, b, parent) = (Other(), Other(), x[i]);
            var origin = mutation[0] switch
            {
                'r' => Other(),
                'b' => best,
                _ => Point(j => parent[j] + 0.7 * (best[j] - parent[j])),
            };
            var (c, d) = mutation[^1] == '2' ? (Other(), Other()) : (a, a);
            var (forced, u) = (run.Random.Index(2), run.Uniforms());
            var trial = Point(
                j => u[j] < 0.4 || j == forced ? origin[j] + 0.7 * (a[j] - b[j] + c[j] - d[j]) : parent[j]);
            AssertAt(run.Redrawn(trial), trials[i]);
        }
    }

    [Fact]
    public void Exponential_crossover_takes_one_cyclic_run_of_geometric_length()
    {
        var algorithm = Algorithm.Parse("de:population=2000,crossover=0.5,recombination=exponential");
        using var search = new AskTell(Functions.Reals(11), algorithm, new() { Seed = 1 });
        var parents = search.Ask();
        search.Tell(new double[2000]);

        var changed = search.Ask().Select((trial, i) => trial.Select((value, j) => value != parents[i][j]).ToArray())
            .ToList();

        Assert.All(
            changed, row => Assert.InRange(Enumerable.Range(0, 11).Count(j => row[j] && !row[(j + 1) % 11]), 0, 1));
        Assert.Equal(2, changed.Average(row => row.Count(isNew => isNew)), 0.1);
    }

    [Fact]
    public void Ga_spreads_two_tournament_winners_and_mutates_their_children()
    {
        using var run = new Replay("ga:population=8,crossover=1,mutation=0.5");
        var x = run.First(8);
        var children = run.Next();
        for (var i = 0; i < 8; i += 2)
        {
            var (mother, father) = (Tournament(), Tournament());
            run.Random.Uniform();
            var (u, coin) = (run.Uniforms(), run.Uniforms());
            var spread = Point(j => Math.Pow(u[j] <= 0.5 ? 2 * u[j] : 1 / (2 - 2 * u[j]), 1 / 21.0));
            var beta = Point(j => coin[j] >= 0.5 ? 1 : coin[j] < 0.25 ? -spread[j] : spread[j]);
            AssertAt(Mutated(Point(j => 0.5 * ((1 + beta[j]) * mother[j] + (1 - beta[j]) * father[j]))), children[i]);
            AssertAt(
                Mutated(Point(j => 0.5 * ((1 - beta[j]) * mother[j] + (1 + beta[j]) * father[j]))), children[i + 1]);
        }

        double[] Tournament()
        {
            var a = run.Random.Index(8);
            return Best([x[a], x[run.Random.IndexExcept(8, a)]]);
        }

        double[] Mutated(double[] child)
        {
            var coin = run.Random.UniformLanes();
            var u = (coin < 0.5).Any ? run.Uniforms() : null;
            return Point(j => child[j] + (coin[j] >= 0.5 ? 0
                : 20 * (u[j] < 0.5 ? Math.Pow(2 * u[j], 1 / 21.0) - 1 : 1 - Math.Pow(2 - 2 * u[j], 1 / 21.0))));
        }
    }

    [Fact]
    public void Annealing_moves_one_coordinate_at_a_time_and_accepts_by_the_Metropolis_rule()
    {
        using var run = new Replay("sa:start-temperature=30,end-temperature=1,levels=2");
        var (current, uphill) = (run.First(1)[0], 0);
        for (var move = 0; move < 40; move++)
        {
            var drawn = 20 * run.Random.Uniform() - 10;
            var trial = Point(j => j == move % 2 ? drawn : current[j]);
            AssertAt(trial, run.Next()[0]);

            var rise = Cost(trial) - Cost(current);
            if (rise > 0 && run.Random.Uniform() >= Math.Exp(-rise / 30)) continue;
            (current, uphill) = (trial, uphill + (rise > 0 ? 1 : 0));
        }

        Assert.True(uphill > 0);
    }

    [Fact]
    public void Bees_in_batches_fly_exactly_as_they_would_one_by_one()
    {
        using var run = new Replay("abc:population=10");
        var sources = run.First(10);
        var flights = new Queue<double[]>();

        Visit([.. Enumerable.Range(0, 10)]);
        var fitness = sources.Select(source => 1 / (1 + Cost(source))).ToArray();
        List<int> chosen = [];
        for (var i = 0; chosen.Count < 10; i = (i + 1) % 10)
        {
            if (run.Random.Uniform() < 0.1 + 0.9 * fitness[i] / fitness.Max()) chosen.Add(i);
        }

        Visit([.. chosen]);

        void Visit(int[] targets)
        {
            foreach (var (i, partner) in targets.Select(i => (i, run.Random.IndexExcept(10, i))).ToList())
            {
                var (moved, phi, x) = (run.Random.Index(2), 2 * run.Random.Uniform() - 1, sources[i]);
                if (flights.Count == 0) flights = new(run.Next());
                AssertAt(Point(j => j == moved ? x[j] + phi * (x[j] - sources[partner][j]) : x[j]), flights.Peek());
                sources[i] = Best([x, flights.Dequeue()]);
            }
        }
    }

    [Theory]
    [InlineData("ica")]
    [InlineData("cica")]
    public void A_colony_moves_towards_its_imperialist_and_strays_by_an_angle(string name)
    {
        using var run = new Replay($"{name}:population=6,imperialists=1,revolution=0");
        var countries = run.First(6).OrderBy(Cost).ToArray();
        var (ruler, moved) = (countries[0], run.Next());
        run.Random.Shuffle(countries.AsSpan(1));
        var turn = run.Random.Uniform();
        foreach (var (x, actual) in countries.Skip(1).Zip(moved))
        {
            turn = name == "cica" ? 4 * turn * (1 - turn) : run.Random.Uniform();
            run.Random.Uniform();
            var (u, g) = (run.Uniforms(), run.Random.NormalLanes());
            var step = Point(j => 2 * u[j] * (ruler[j] - x[j]));
            var stray = Math.Tan(
                Math.PI / 4 * (2 * turn - 1)) * double.Hypot(step[0], step[1]) / double.Hypot(g[0], g[1]);
            AssertAt(Point(j => x[j] + step[j] + stray * g[j]), actual);
        }
    }

    [Fact]
    public void Fallen_imperialists_become_colonies_until_one_empire_is_left()
    {
        using var search = new AskTell(
            Functions.Reals(), Algorithm.Parse("ica:population=20,imperialists=4"), new() { Seed = 1 });
        List<int> sizes = [];
        while (search.Ask() is { Length: > 0 } points)
        {
            sizes.Add(points.Length);
            search.Tell([.. points.Select(point => Functions.Rastrigin(point))]);
        }

        Assert.Equal([20, 16, 17, 18, 19], sizes.SkipLast(1).Distinct());
    }

    [Fact]
    public void Random_search_scales_uniform_numbers_to_the_box()
    {
        using var run = new Replay("random:population=3");
        foreach (var point in run.Next().Concat(run.Next()))
        {
            var u = run.Uniforms();
            AssertAt(Point(j => 20 * u[j] - 10), point);
        }
    }
}
