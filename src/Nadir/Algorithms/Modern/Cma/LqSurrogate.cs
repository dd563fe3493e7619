using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// Ranks a generation of CMA-ES with as few evaluations as it can: the most promising samples are evaluated until a
/// model of the latest points orders them well. Hansen, "A Global Surrogate Assisted CMA-ES", GECCO 2019.
/// </summary>
/// <remarks>The model is fitted in the distribution's own coordinates z, so that it does not depend on units.</remarks>
internal sealed class LqSurrogate
{
    private const double Trusted = 0.85;

    // A fit of all products takes time as the sixth power of the number of variables.
    private const int MostForProducts = 40;

    private readonly CmaDistribution distribution;
    private readonly QuadraticModel model;
    private readonly Batch samples, chosen, known;
    private readonly LaneArray sampleTerms, knownTerms, centre, optimum;
    private readonly Ranking ranking;
    private readonly double[] predicted, recentPredicted, recentCosts;
    private readonly int[] origins;
    private readonly bool[] isEvaluated;
    private readonly int batchSize;
    private readonly bool learnsFromModel;
    private bool isTrusted;
    private int evaluated;
    private long added;

    public LqSurrogate(SearchContext search, CmaDistribution distribution, CmaRun run)
    {
        var size = run.Population;
        (this.distribution, samples, batchSize, learnsFromModel) =
            (distribution, distribution.Points, run.Batch, run.LearnsFromModel);
        model = new QuadraticModel(search.Dimension, search.Dimension <= MostForProducts, Math.Max(size, 15));
        (chosen, known, ranking) =
            (search.NewBatch(size), search.NewBatch(model.Capacity), new Ranking(model.Capacity));
        (sampleTerms, knownTerms) =
            (new LaneArray(size, model.MostTerms), new LaneArray(model.Capacity, model.MostTerms));
        (centre, optimum, origins, isEvaluated) = (search.NewRows(1), search.NewRows(1), new int[size], new bool[size]);
        (predicted, recentPredicted, recentCosts) =
            (new double[size], new double[model.Capacity], new double[model.Capacity]);
        chosen.Count = known.Count = 0;
    }

    /// <summary>The next samples to evaluate; null once every sample has a cost, true or modelled.</summary>
    public Batch? Next()
    {
        if (chosen.Count == 0)
        {
            BeginGeneration();
            return Choose((int)(1 + Math.Max(0.02 * samples.Count, 4 - known.Count)));
        }

        Absorb();
        Refit();
        isTrusted = Agreement() >= Trusted;
        if (evaluated < samples.Count && !isTrusted) return Choose((evaluated + 1) / 2);
        if (evaluated < samples.Count) UseModelledCosts();
        chosen.Count = 0;
        return null;
    }

    /// <summary>Makes the model's minimum a sample of the generation that was just drawn.</summary>
    public void SupplyOptimum()
    {
        distribution.Centre(centre[0]);
        for (var i = 0; i < known.Count; i++) Describe(known.Row(i), knownTerms.Values(i));
        Refit();
        if (!model.Minimize(optimum, distribution.Reach)) return;
        Kernels.Copy(centre[0], chosen.Row(0));
        distribution.Move(chosen.Row(0), optimum);
        distribution.Supply(samples.Count - 1, chosen[0]);
        if (learnsFromModel && isTrusted && model.Hessian is { } hessian) Reshape(hessian);
    }

    // Takes the covariance a twentieth of the way to the inverse of the Hessian, at the same volume.
    private void Reshape(SymmetricEigen hessian)
    {
        var (least, mean) = (1e-3 * Norms.Largest(hessian.Values), 0.0);
        if (!(least > 0)) return;
        for (var k = 0; k < optimum.Columns; k++) mean += LogCurvature(k) / optimum.Columns;
        for (var k = 0; k < optimum.Columns; k++)
        {
            Kernels.Copy(hessian.Vectors[k], optimum[0]);
            distribution.Stretch(optimum, Math.Exp(0.05 * (mean - LogCurvature(k))));
        }

        double LogCurvature(int k) => Math.Log(Math.Max(Math.Abs(hessian.Values[k]), least));
    }

    private void BeginGeneration()
    {
        evaluated = 0;
        isEvaluated.AsSpan().Clear();
        distribution.Centre(centre[0]);
        for (var i = 0; i < samples.Count; i++) Describe(samples.Row(i), sampleTerms.Values(i));
        Predict();
    }

    private void Describe(ReadOnlySpan<Lanes> point, Span<double> terms)
    {
        distribution.Whiten(point, centre[0], terms.Slice(1, centre.Columns));
        model.Expand(terms);
    }

    private Batch Choose(int count)
    {
        count = (count + batchSize - 1) / batchSize * batchSize;
        chosen.Count = 0;
        foreach (var i in ranking.Sort(predicted))
        {
            if (isEvaluated[i] || chosen.Count == count) continue;
            (isEvaluated[i], origins[chosen.Count]) = (true, i);
            chosen.Set(chosen.Count++, samples, i);
        }

        evaluated += chosen.Count;
        return chosen;
    }

    // The newest points overwrite the oldest. A failed point says nothing that a polynomial could use.
    private void Absorb()
    {
        for (var i = 0; i < chosen.Count; i++)
        {
            samples.Set(origins[i], chosen, i);
            if (chosen.Costs[i] == double.PositiveInfinity) continue;
            var slot = (int)(added++ % known.Capacity);
            known.Count = Math.Max(known.Count, slot + 1);
            known.Set(slot, chosen, i);
            Kernels.Copy(sampleTerms[origins[i]], knownTerms[slot]);
        }
    }

    private void Refit()
    {
        model.Fit(knownTerms, known.Costs, ranking.Sort(known.Costs));
        Predict();
    }

    private void Predict()
    {
        for (var i = 0; i < predicted.Length; i++) predicted[i] = model.Predict(sampleTerms[i]);
    }

    // Kendall's τ between the model and the newest true costs; 0 if a sample of this generation has failed.
    private double Agreement()
    {
        for (var i = 0; i < samples.Count; i++)
        {
            if (isEvaluated[i] && samples.Costs[i] == double.PositiveInfinity) return 0;
        }

        var count = Math.Min(known.Count, (int)Math.Max(15, Math.Min(1.2 * evaluated, 0.75 * samples.Count)));
        var concordance = 0;
        for (var i = 0; i < count; i++)
        {
            var slot = (int)((added - 1 - i) % known.Capacity);
            (recentPredicted[i], recentCosts[i]) = (model.Predict(knownTerms[slot]), known.Costs[slot]);
            for (var k = 0; k < i; k++)
            {
                var modelled = recentPredicted[i].CompareTo(recentPredicted[k]);
                concordance += modelled * recentCosts[i].CompareTo(recentCosts[k]);
            }
        }

        return count < 3 ? 0 : 2.0 * concordance / count / (count - 1);
    }

    // The model gives the order, and the costs start from the best true one.
    private void UseModelledCosts()
    {
        var best = double.PositiveInfinity;
        for (var i = 0; i < samples.Count; i++) best = isEvaluated[i] ? Math.Min(best, samples.Costs[i]) : best;
        var least = predicted[Kernels.IndexOfMin(predicted)];
        for (var i = 0; i < samples.Count; i++) samples.Costs[i] = best + (predicted[i] - least) * model.Unit;
    }
}
