"""Writes scipy-reference.json, the values that the statistics are tested against. Needs SciPy 1.10 or later."""

import json
import math
from pathlib import Path

import numpy as np
from scipy import stats

rng = np.random.default_rng(2024)


def smooth(size, shift=0.0):
    return np.round(rng.normal(shift, 1, size), 6)


def tied(size, shift=0):
    return (rng.integers(0, 4, size) + shift).astype(float)


def has_ties(values):
    return len(set(values)) < len(values)


def summary(x):
    return {
        "x": list(x), "best": x.min(), "worst": x.max(), "mean": x.mean(), "median": np.median(x),
        "sd": x.std(ddof=1) if len(x) > 1 else "NaN", "quartile": np.quantile(x, 0.25),
        "ranks": list(stats.rankdata(x)),
    }


def rank_sum(a, b):
    u = stats.mannwhitneyu(a, b, method="asymptotic")
    if len(a) * len(b) > 400:
        p = u.pvalue
    elif has_ties([*a, *b]):  # SciPy's "exact" method ignores ties, so every split is enumerated.
        ranks = stats.rankdata([*a, *b])
        p = stats.permutation_test(
            (ranks[:len(a)], ranks[len(a):]), lambda x, _, axis: x.sum(axis), vectorized=True,
            n_resamples=np.inf).pvalue
    else:
        p = stats.mannwhitneyu(a, b, method="exact").pvalue
    return {"a": list(a), "b": list(b), "statistic": u.statistic, "p": p, "a12": 1 - u.statistic / len(a) / len(b)}


def signed_rank(a, b):
    d = (a - b)[a != b]
    signed = np.sign(d) * stats.rankdata(abs(d))
    if len(d) > 50:
        p = stats.wilcoxon(d, method="approx").pvalue
    elif has_ties(abs(d)):
        p = stats.permutation_test(
            (signed,), lambda x, axis: x.sum(axis), permutation_type="samples", vectorized=True,
            n_resamples=np.inf).pvalue
    else:
        p = stats.wilcoxon(d, method="exact").pvalue
    return {"a": list(a), "b": list(b), "statistic": signed[signed > 0].sum(), "p": p}


def paired_t(a, b):
    result = stats.ttest_rel(a, b)
    return {"a": list(a), "b": list(b), "statistic": result.statistic, "p": result.pvalue}


def friedman(table):
    n, k = table.shape
    chi = stats.friedmanchisquare(*table.T)
    f = (n - 1) * chi.statistic / (n * (k - 1) - chi.statistic)
    ranks = stats.rankdata(table, axis=1).mean(axis=0)
    error = math.sqrt(k * (k + 1) / (6 * n))
    return {
        "table": table.tolist(), "ranks": list(ranks), "chi": chi.statistic, "chiP": chi.pvalue,
        "f": f, "fP": stats.f.sf(f, k - 1, (k - 1) * (n - 1)),
        "pairP": 2 * stats.norm.sf(abs(ranks[0] - ranks[-1]) / error),
        "nemenyi": stats.studentized_range.ppf(0.95, k, np.inf) / math.sqrt(2) * error,
        "dunn": stats.norm.isf(0.025 / (k - 1)) * error,
    }


def bootstrap(x):
    interval = stats.bootstrap((x,), np.mean, method="percentile", n_resamples=200_000, random_state=rng)
    return {"x": list(x), "lower": interval.confidence_interval.low, "upper": interval.confidence_interval.high}


reference = {
    "summary": [summary(x) for x in (smooth(1), smooth(2), smooth(31), tied(12), np.full(5, 0.1), smooth(9) + 1e9)],
    "rankSum": [rank_sum(a, b) for a, b in (
        (smooth(1), smooth(1)), (smooth(1), smooth(12, 2)), (smooth(5), smooth(5, 9)), (smooth(9), smooth(4, 1)),
        (smooth(20), smooth(20, 0.7)), (tied(8), tied(9, 1)), (tied(10), tied(3)), (np.ones(4), np.ones(4)),
        (smooth(30), smooth(30, 0.5)), (tied(30), tied(51, 1)), (smooth(51), smooth(51, 20)))],
    "signedRank": [signed_rank(a, b) for a, b in (
        (smooth(1), smooth(1)), (smooth(6), smooth(6, 9)), (smooth(29), smooth(29, 0.5)), (smooth(50), smooth(50)),
        (tied(15), tied(15, 1)), (tied(12), tied(12)), (smooth(51), smooth(51, 0.4)), (tied(90), tied(90, 1)))],
    "pairedT": [paired_t(a, b) for a, b in (
        (smooth(2), smooth(2)), (smooth(30), smooth(30, 0.5)), (tied(12), tied(12)), (smooth(40, 30), smooth(40)))],
    "friedman": [friedman(table) for table in (
        smooth((6, 3)), smooth((29, 7)) + np.arange(7) / 2, tied((12, 4)), tied((10, 15)) + np.arange(15) // 4)],
    "bootstrap": [bootstrap(x) for x in (smooth(30), np.round(np.exp(smooth(25)), 6))],
    "sign": [{"wins": wins, "losses": losses, "p": stats.binomtest(wins, wins + losses).pvalue}
             for wins, losses in ((1, 0), (6, 0), (7, 1), (4, 4), (4, 5), (8, 21), (400, 100))],
}

groups = (f'"{name}": [\n' + ",\n".join(map(json.dumps, cases)) + "\n]" for name, cases in reference.items())
Path(__file__).with_name("scipy-reference.json").write_text("{\n" + ",\n".join(groups) + "\n}\n")
