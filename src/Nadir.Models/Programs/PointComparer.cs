namespace Nadir.Models.Programs;

/// <summary>Compares points by their values. Zero and minus zero are one value, as they are to a program.</summary>
internal sealed class PointComparer : IEqualityComparer<double[]>
{
    public static PointComparer Instance { get; } = new();

    public bool Equals(double[]? x, double[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(double[] point)
    {
        var hash = default(HashCode);
        foreach (var value in point) hash.Add(value);
        return hash.ToHashCode();
    }
}
