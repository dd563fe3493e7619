namespace Nadir.Tests;

/// <summary>Small objectives and problems that many tests share.</summary>
internal static class Functions
{
    public static double Sphere(ReadOnlySpan<double> x, double centre = 0)
    {
        var sum = 0.0;
        foreach (var value in x) sum += (value - centre) * (value - centre);
        return sum;
    }

    public static double Rastrigin(ReadOnlySpan<double> x, double centre = 0)
    {
        var sum = Sphere(x, centre);
        foreach (var value in x) sum += 10 - 10 * Math.Cos(2 * Math.PI * (value - centre));
        return sum;
    }

    public static double Rosenbrock(ReadOnlySpan<double> x)
    {
        var sum = 0.0;
        for (var j = 1; j < x.Length; j++)
            sum += 100 * Math.Pow(x[j] - x[j - 1] * x[j - 1], 2) + Math.Pow(x[j - 1] - 1, 2);
        return sum;
    }

    public static Variable[] Reals(int dimension = 2, double lower = -5, double upper = 5) =>
        [.. Enumerable.Range(0, dimension).Select(j => Variable.Real($"x{j}", lower, upper))];
}
