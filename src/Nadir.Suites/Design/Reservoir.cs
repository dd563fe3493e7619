namespace Nadir.Suites.Design;

/// <summary>One reservoir of a system that is run for twelve periods, and must end as full as it began.</summary>
/// <param name="DrainsInto">The number, from 1, of the reservoir that gets its releases; 0 for none.</param>
/// <param name="Inflow">The natural inflow in each period.</param>
/// <param name="Benefit">What a unit released is worth in each period.</param>
/// <param name="Release">The limits of a period's release.</param>
/// <param name="LeastStorage">What it must always hold.</param>
/// <param name="Capacity">What it can hold in each period.</param>
/// <param name="Start">What it holds at first.</param>
internal sealed record Reservoir(
    int DrainsInto, double[] Inflow, double[] Benefit, (double Least, double Most) Release,
    double LeastStorage, double[] Capacity, double Start)
{
    public const int Periods = 12;

    /// <summary>The problem of choosing every release, reservoir by reservoir, for the greatest benefit.</summary>
    public static Problem System(params Reservoir[] reservoirs)
    {
        var (variables, constraints) = (new List<Variable>(), new List<Constraint>());
        foreach (var (k, reservoir) in reservoirs.Index())
        {
            for (var t = 1; t <= Periods; t++)
            {
                variables.Add(Variable.Real($"release{k + 1}[{t}]", reservoir.Release.Least, reservoir.Release.Most));
                constraints.Add(Constraint.Inequality($"least storage{k + 1}[{t}]"));
                constraints.Add(Constraint.Inequality($"greatest storage{k + 1}[{t}]"));
            }
        }

        var objective = Objective.From((releases, g) => Operate(reservoirs, releases, g), constraints);
        return Problem.Maximize(objective, variables);
    }

    private static double Operate(Reservoir[] reservoirs, ReadOnlySpan<double> releases, Span<double> constraints)
    {
        // Water only runs to reservoirs with higher numbers, so one pass in order sees every arrival.
        Span<double> arrivals = stackalloc double[releases.Length];
        var benefit = 0.0;
        for (var k = 0; k < reservoirs.Length; k++)
        {
            var reservoir = reservoirs[k];
            var storage = reservoir.Start;
            for (int t = 0, slot = k * Periods; t < Periods; t++, slot++)
            {
                storage += reservoir.Inflow[t] + arrivals[slot] - releases[slot];
                benefit += reservoir.Benefit[t] * releases[slot];
                if (reservoir.DrainsInto > 0) arrivals[(reservoir.DrainsInto - 1) * Periods + t] += releases[slot];
                constraints[2 * slot] = (t == Periods - 1 ? reservoir.Start : reservoir.LeastStorage) - storage;
                constraints[2 * slot + 1] = storage - reservoir.Capacity[t];
            }
        }

        return benefit;
    }
}
