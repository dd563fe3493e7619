namespace Nadir.Lab.Studies;

/// <summary>The errors and the evaluation counts at which COCO logs a run. A trace is exact at all of them.</summary>
internal static class Milestones
{
    private const int PerDecade = 20;

    private static readonly long[] Counts =
        [.. Enumerable.Range(0, 18 * PerDecade + 1).Select(k => (long)PowerOfTen(k)).Distinct()];

    /// <summary>10^(k/20), falling from 1e20 to 1e-8, and then 0.</summary>
    public static double[] Errors { get; } =
        [.. Enumerable.Range(0, 28 * PerDecade + 1).Select(k => PowerOfTen(20 * PerDecade - k)), 0];

    /// <summary>
    /// How many of <see cref="Errors"/> an error has reached, given that it reached <paramref name="known"/>.
    /// </summary>
    public static int Reached(double error, int known)
    {
        while (known < Errors.Length && error <= Errors[known]) known++;
        return known;
    }

    private static double PowerOfTen(int steps) => Math.Pow(10, (double)steps / PerDecade);

    /// <summary>Walks up the counts floor(10^(k/20)) and {1, 2, 5}·D·10^k.</summary>
    public struct CountWalk(int dimension)
    {
        private int index, step;
        private long multiple = dimension;

        /// <summary>
        /// The least such count that is at least <paramref name="evaluations"/>, which must never fall.
        /// </summary>
        public long From(long evaluations)
        {
            while (Counts[index] < evaluations) index++;
            while (multiple < evaluations) multiple = step++ % 3 == 1 ? multiple / 2 * 5 : multiple * 2;
            return Math.Min(Counts[index], multiple);
        }
    }
}
