using Nadir.Numerics;

namespace Nadir.Algorithms;

// What the distribution learns from a generation. Equation numbers are those of Hansen's tutorial.
internal sealed partial class CmaDistribution
{
    // p_σ, ȳ, z̄, the square root of C's diagonal, and each y times its weight in C.
    private readonly LaneArray sigmaPath, meanStep, meanNormal, spread, weighted;
    private readonly double decompositionGap;
    private int generation, staleUpdates;

    private Span<Lanes> Path => steps[population];

    /// <summary>Moves and reshapes the distribution, given the samples' positions from best to worst.</summary>
    public void Update(ReadOnlySpan<int> order)
    {
        generation++;
        if (integers is not null) CentreIntegers(integers, order[..constants.Parents]);
        MoveMean(order);

        var pathLength = Math.Sqrt(UpdateSigmaPath());
        var rankOneRate = UpdatePath(pathLength);
        if (covariance is null) LearnScale(order, rankOneRate);
        else LearnCovariance(covariance, order, rankOneRate);

        // Equation 44.
        var growth = twoPoints?.Growth(order)
            ?? constants.SigmaRate / constants.Damping * (pathLength / constants.ExpectedLength - 1);
        Sigma *= Math.Exp(Math.Clamp(growth, -1, 1));
        LimitDeviations();
    }

    private void CentreIntegers(IntegerRules rules, ReadOnlySpan<int> parents)
    {
        foreach (var j in rules.Coordinates) rules.Centre(j, Mean[j], Unit(j), steps, parents);
        foreach (var i in parents) covariance?.Whiten(steps[i], normals.Values(i));
    }

    // Equations 41 and 42.
    private void MoveMean(ReadOnlySpan<int> order)
    {
        Span<Lanes> step = meanStep[0], normal = meanNormal[0];
        step.Clear();
        normal.Clear();
        for (var rank = 0; rank < constants.Parents; rank++)
        {
            Kernels.AddScaled(step, constants.Weights[rank], steps[order[rank]]);
            Kernels.AddScaled(normal, constants.Weights[rank], normals[order[rank]]);
        }

        for (var k = 0; k < step.Length; k++) mean[0][k] += Sigma * scale[0][k] * step[k];
    }

    // Equation 43. Returns the path's squared length.
    private double UpdateSigmaPath()
    {
        var gain = Math.Sqrt(constants.SigmaRate * (2 - constants.SigmaRate) * constants.Mass);
        Scale(sigmaPath[0], 1 - constants.SigmaRate);
        if (covariance is null) Kernels.AddScaled(sigmaPath[0], gain, meanNormal[0]);
        else covariance.AddRotated(sigmaPath[0], gain, meanNormal.Values(0));
        return Kernels.Dot(sigmaPath[0], sigmaPath[0]);
    }

    // Equation 45. The path is not fed while σ is growing fast; the rate returned makes up for the variance so lost.
    private double UpdatePath(double sigmaPathLength)
    {
        var expected = dimension * (1 - Math.Pow(1 - constants.SigmaRate, 2.0 * generation));
        var isFed = sigmaPathLength * sigmaPathLength < (2 + 4.0 / (dimension + 1)) * expected;
        var variance = constants.PathRate * (2 - constants.PathRate);
        Scale(Path, 1 - constants.PathRate);
        if (isFed) Kernels.AddScaled(Path, Math.Sqrt(variance * constants.Mass), meanStep[0]);
        return constants.RankOneRate * (isFed ? 1 : 1 - variance);
    }

    // Equations 46 and 47.
    private void LearnCovariance(Covariance matrix, ReadOnlySpan<int> order, double rankOneRate)
    {
        var keep = 1 - rankOneRate;
        for (var rank = 0; rank < population; rank++)
        {
            var (i, weight) = (order[rank], RankMuWeight(order, rank));
            keep -= weight;
            if (weight < 0) weight *= dimension / (Kernels.Dot(normals[i], normals[i]) + 1e-18);
            Weigh(i, weight);
        }

        Weigh(population, constants.RankOneRate);
        matrix.Update(keep, weighted, steps);
        MeasureSpread(matrix);
        if (++staleUpdates < decompositionGap) return;

        staleUpdates = 0;
        var (least, most) = (double.PositiveInfinity, 0.0);
        foreach (var value in spread.Values(0)) (least, most) = (Math.Min(least, value), Math.Max(most, value));
        if (most < 1e4 * least && least > 1e-50 && most < 1e50) matrix.Decompose();
        else MoveSpreadToScale(matrix);
    }

    private void LearnScale(ReadOnlySpan<int> order, double rankOneRate)
    {
        Span<Lanes> change = scratch[0], path = Path, units = scale[0];
        for (var k = 0; k < change.Length; k++) change[k] = rankOneRate * (path[k] * path[k] - 1);
        for (var rank = 0; rank < population; rank++)
        {
            var weight = RankMuWeight(order, rank);
            var normal = normals[order[rank]];
            for (var k = 0; k < change.Length; k++) change[k] += weight * (normal[k] * normal[k] - 1);
        }

        for (var k = 0; k < change.Length; k++) units[k] *= Lanes.Exp(Math.Log(2) / 2 * Lanes.Min(change[k], 4));
    }

    private double RankMuWeight(ReadOnlySpan<int> order, int rank) =>
        rank >= constants.Parents && supplied[order[rank]] ? 0 : constants.RankMuRate * constants.Weights[rank];

    private void Weigh(int index, double weight)
    {
        Span<Lanes> to = weighted[index], from = steps[index];
        for (var k = 0; k < to.Length; k++) to[k] = weight * from[k];
    }

    private void MeasureSpread(Covariance matrix)
    {
        var deviations = spread.Values(0);
        for (var j = 0; j < deviations.Length; j++) deviations[j] = matrix[j, j];
        for (var k = 0; k < spread.Blocks; k++) spread[0][k] = Lanes.Sqrt(Lanes.Max(spread[0][k], 1e-200));
    }

    // Variables of very different scales would otherwise use up the digits of the decomposition.
    private void MoveSpreadToScale(Covariance matrix)
    {
        matrix.Normalize(spread.Values(0));
        for (var k = 0; k < spread.Blocks; k++)
        {
            scale[0][k] *= spread[0][k];
            Path[k] /= spread[0][k];
        }

        spread.Values(0).Fill(1);
    }

    // No deviation may exceed a third of the box, or fall so low that an integer never changes.
    private void LimitDeviations()
    {
        for (var k = 0; k < scale.Blocks; k++)
        {
            Lanes least = integers is null ? 0 : integers.LeastDeviation[k], most = search.Box.Width[k] / 3;
            Lanes factor = Sigma * spread[0][k], deviation = factor * scale[0][k];
            var isOutside = (deviation < least) | (deviation > most);
            scale[0][k] = Lanes.Select(isOutside, Lanes.Clamp(deviation, least, most) / factor, scale[0][k]);
        }
    }
}
