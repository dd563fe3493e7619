namespace Nadir.Suites.Tests;

/// <summary>
/// Solves a linear problem exactly by the dual simplex method, reading its coefficients from evaluations.
/// </summary>
internal static class Simplex
{
    /// <summary>The value must rise with every variable, so that the upper corner is a dual-feasible start.</summary>
    public static double[] Maximize(Problem problem)
    {
        var (n, m) = (problem.Variables.Length, problem.Constraints.Length);
        var corner = problem.Variables.Select(variable => variable.Upper).ToArray();
        var atCorner = DesignTests.Evaluate(problem, corner);

        // Row i gives a basic variable as row[n] + Σ row[j]·(non-basic j). At first those are y = corner − x.
        var rows = Enumerable.Range(0, m + n + 1).Select(_ => new double[n + 1]).ToArray();
        var loss = rows[^1];
        for (var j = 0; j < n; j++)
        {
            var lowered = DesignTests.Evaluate(problem, [.. corner.Select((x, k) => k == j ? x - 1 : x)]);
            for (var i = 0; i < m; i++)
                (rows[i][j], rows[i][n]) = (atCorner.Constraints[i] - lowered.Constraints[i], -atCorner.Constraints[i]);
            (rows[m + j][j], rows[m + j][n], loss[j]) =
                (-1, corner[j] - problem.Variables[j].Lower, atCorner.Value - lowered.Value);
        }

        var (free, basic) = (Enumerable.Range(0, n).ToArray(), Enumerable.Range(n, m + n).ToArray());
        while (Enumerable.Range(0, m + n).MinBy(i => rows[i][n]) is var leaving && rows[leaving][n] < -1e-10)
        {
            var entering = Enumerable.Range(0, n).Where(j => rows[leaving][j] > 1e-6)
                .MinBy(j => loss[j] / rows[leaving][j]);
            Pivot(rows, leaving, entering);
            (basic[leaving], free[entering]) = (free[entering], basic[leaving]);
        }

        return [.. corner.Select((x, j) => Array.IndexOf(basic, j) is var i and >= 0 ? x - rows[i][n] : x)];
    }

    private static void Pivot(double[][] rows, int leaving, int entering)
    {
        var size = rows[leaving][entering];
        var pivot = rows[leaving] = [.. rows[leaving].Select((entry, j) => j == entering ? 1 / size : -entry / size)];
        foreach (var row in rows.Where(row => row != pivot))
        {
            (var factor, row[entering]) = (row[entering], 0);
            for (var j = 0; j < row.Length; j++) row[j] += factor * pivot[j];
        }
    }
}
