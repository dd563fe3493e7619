using static Nadir.Tests.Classic.Replay;

namespace Nadir.Tests.Classic;

/// <summary>
/// One step of each swarm method, worked out from its paper. Each member uses 1% of the budget a step.
/// </summary>
public class SwarmStepTests
{
    [Theory]
    [InlineData("plain")]
    [InlineData("inertia")]
    [InlineData("ring")]
    public void A_particle_keeps_its_speed_and_is_pulled_to_two_memories(string variant)
    {
        using var run = new Replay($"pso:population=6,cognitive=1.5,speed-limit=0.1,variant={variant}");
        var x = run.First(6);
        double[][] own = [.. x], v = [.. x.Select(_ => new double[2])];
        for (var step = 1; step <= 3; step++)
        {
            var (next, w) = (run.Next(), variant == "plain" ? 1 : 0.9 - 0.5 * 0.06 * step);
            for (var i = 0; i < 6; i++)
            {
                var guide = Best(variant == "ring" ? [own[(i + 5) % 6], own[i], own[(i + 1) % 6]] : own);
                var (r1, r2) = (run.Uniforms(), run.Uniforms());
                var pull = Point(j => 1.5 * r1[j] * (own[i][j] - x[i][j]) + 2 * r2[j] * (guide[j] - x[i][j]));
                v[i] = Point(j => Math.Clamp(w * v[i][j] + pull[j], -2, 2));
                AssertAt(Point(j => x[i][j] + v[i][j]), next[i]);
            }

            (x, own) = (next, [.. own.Zip(next, (old, now) => Best([old, now]))]);
        }
    }

    [Fact]
    public void A_learning_particle_follows_tournament_winners_coordinate_by_coordinate()
    {
        using var run = new Replay("clpso:population=6,acceleration=0.9");
        var x = run.First(6);
        var next = run.Next();
        for (var i = 0; i < 6; i++)
        {
            int Winner()
            {
                var a = run.Random.IndexExcept(6, i);
                return new[] { a, run.Random.IndexExcept(6, i, a) }.MinBy(n => Cost(x[n]));
            }

            var chance = 0.05 + 0.45 * (Math.Exp(2 * i) - 1) / (Math.Exp(10) - 1);
            var teachers = Enumerable.Range(0, 2).Select(_ => run.Random.Uniform() < chance ? Winner() : i).ToArray();
            if (teachers.All(teacher => teacher == i)) teachers[run.Random.Index(2)] = Winner();
            var u = run.Uniforms();
            AssertAt(Point(j => x[i][j] + Math.Clamp(0.9 * u[j] * (x[teachers[j]][j] - x[i][j]), -4, 4)), next[i]);
        }
    }

    [Fact]
    public void A_bat_flies_by_its_frequency_or_walks_near_the_best()
    {
        using var run = new Replay("bat:population=12,loudness=0.8");
        var x = run.First(12);
        var best = Best(x);
        foreach (var bat in x)
        {
            var frequency = 2 * run.Random.Uniform();
            var u = run.Random.Uniform() > 0.5 ? run.Uniforms() : null;
            var trial = run.Next()[0];
            AssertAt(
                Point(j => u is null ? bat[j] + frequency * (bat[j] - best[j]) : best[j] + 0.8 * (2 * u[j] - 1)),
                trial);
            if (Cost(trial) < Cost(bat)) run.Random.Uniform();
            best = Best([best, trial]);
        }
    }

    [Fact]
    public void A_wolf_goes_to_the_mean_of_three_points_near_the_leaders()
    {
        using var run = new Replay("gwo:population=20");
        var x = run.First(20 + 3);
        List<double[]> leaders = [];
        foreach (var wolf in x)
        {
            var overtaken = leaders.FindIndex(leader => Cost(wolf) < Cost(leader));
            if (overtaken >= 0) leaders[overtaken] = wolf;
            else if (leaders.Count < 3) leaders.Add(wolf);
        }

        foreach (var (wolf, actual) in x.Zip(run.Next()))
        {
            var near = leaders.Select(leader =>
            {
                var (r1, r2) = (run.Uniforms(), run.Uniforms());
                return Point(j => leader[j] - 1.6 * (2 * r1[j] - 1) * Math.Abs(2 * r2[j] * leader[j] - wolf[j]));
            }).ToList();
            AssertAt(Point(j => near.Average(point => point[j])), actual);
        }
    }

    [Fact]
    public void A_body_falls_towards_the_heavier_ones()
    {
        using var run = new Replay("gsa:population=6,gravity=10");
        var x = run.First(6);
        var worst = x.Max(Cost);
        foreach (var (body, actual) in x.Zip(run.Next()))
        {
            run.Uniforms();
            var moved = body;
            foreach (var other in x.OrderBy(Cost).Where(other => other != body))
            {
                var (u, mass) = (run.Uniforms(), (worst - Cost(other)) / x.Sum(point => worst - Cost(point)));
                var pull = 10 * Math.Exp(-20 * 0.06) * mass / double.Hypot(other[0] - body[0], other[1] - body[1]);
                moved = Point(j => moved[j] + u[j] * pull * (other[j] - body[j]));
            }

            AssertAt(run.Redrawn(moved), actual);
        }
    }

    [Fact]
    public void An_agent_swings_by_a_sine_or_a_cosine()
    {
        using var run = new Replay("sca:population=6");
        var x = run.First(6);
        foreach (var (agent, actual) in x.Zip(run.Next()))
        {
            var (r2, r4, r3) = (run.Uniforms(), run.Uniforms(), run.Uniforms());
            var wave = Point(j => r4[j] < 0.5 ? Math.Sin(2 * Math.PI * r2[j]) : Math.Cos(2 * Math.PI * r2[j]));
            AssertAt(Point(j => agent[j] + 1.88 * wave[j] * Math.Abs(2 * r3[j] * Best(x)[j] - agent[j])), actual);
        }
    }

    [Fact]
    public void A_whale_encircles_searches_or_spirals()
    {
        using var run = new Replay("woa:population=20");
        var x = run.First(20);
        var (prey, next) = (Best(x), run.Next());
        for (var i = 0; i < 20; i++)
        {
            if (run.Random.Uniform() < 0.5)
            {
                var (a, c) = (1.6 * (2 * run.Random.Uniform() - 1), 2 * run.Random.Uniform());
                var guide = Math.Abs(a) < 1 ? prey : Point(j => x[run.Random.Index(20)][j]);
                AssertAt(Point(j => guide[j] - a * Math.Abs(c * guide[j] - x[i][j])), next[i]);
            }
            else
            {
                var l = 1 - 2.2 * run.Random.Uniform();
                AssertAt(
                    Point(j => Math.Abs(prey[j] - x[i][j]) * Math.Exp(l) * Math.Cos(2 * Math.PI * l) + prey[j]),
                    next[i]);
            }

            x[i] = next[i];
        }
    }

    [Fact]
    public void Leading_salps_circle_the_food_and_the_rest_follow()
    {
        using var run = new Replay("salp:population=6");
        var x = run.First(6);
        var (food, next, c1) = (Best(x), run.Next(), 2 * Math.Exp(-Math.Pow(4 * 0.06, 2)));
        for (var i = 0; i < 6; i++)
        {
            var (c2, c3) = i < 3 ? (run.Uniforms(), run.Uniforms()) : default;
            x[i] = Point(
                j => i < 3 ? food[j] + (c3[j] < 0.5 ? c1 : -c1) * (20 * c2[j] - 10) : (x[i][j] + x[i - 1][j]) / 2);
            AssertAt(x[i], next[i]);
        }
    }

    [Fact]
    public void A_dragonfly_weighs_its_neighbours_the_food_and_the_enemy()
    {
        using var run = new Replay("dragonfly:population=20");
        var x = run.First(20);
        var (food, enemy, next, v) = (Best(x), x.MaxBy(Cost), run.Next(), x.Select(_ => new double[2]).ToArray());
        var (s, a, c) = (0.12 * run.Random.Uniform(), 0.12 * run.Random.Uniform(), 0.12 * run.Random.Uniform());
        var f = 2 * run.Random.Uniform();
        for (var i = 0; i < 20; i++)
        {
            var own = x[i];
            bool Sees(double[] other) => Math.Abs(other[0] - own[0]) <= 13 && Math.Abs(other[1] - own[1]) <= 13;
            var near = Enumerable.Range(0, 20).Where(n => n != i && Sees(x[n])).ToList();
            var (u1, u2, u3) = Sees(food)
                ? ([s, s], [a, a], new[] { c, c })
                : (run.Uniforms(), run.Uniforms(), run.Uniforms());
            var push = Point(j => -u1[j] * near.Sum(n => x[n][j] - own[j]) + u2[j] * near.Average(n => v[n][j])
                + u3[j] * (near.Average(n => x[n][j]) - own[j])
                + (Sees(food) ? f * (food[j] - own[j]) + (Sees(enemy) ? 0.06 * (enemy[j] + own[j]) : 0) : 0));
            v[i] = Point(j => Math.Clamp(push[j], -2, 2));
            AssertAt(Point(j => own[j] + v[i][j]), next[i]);
            x[i] = next[i];
        }
    }
}
