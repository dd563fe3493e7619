using System.Diagnostics;
using System.Runtime.Intrinsics;
using Nadir.Suites.Data;

namespace Nadir.Suites.Tests;

public class VectorWidthTests
{
    private const string ExpectedVariable = "NADIR_TEST_CHECKSUM";

    /// <summary>Runs itself again in a process without AVX-512, which must arrive at the same checksum.</summary>
    [Fact]
    [Slow]
    public void Values_are_the_same_without_AVX512()
    {
        var values =
            from suite in BenchmarkCatalog.Suites
            from instance in EveryProblemTests.Instances(suite.Name)
            from point in EveryProblemTests.Points(instance, 20)
            select instance.Problem.Evaluate(point);
        var checksum = $"{OfficialFile.ChecksumOf([.. values])}";
        if (Environment.GetEnvironmentVariable(ExpectedVariable) is { } expected)
        {
            Assert.Equal((expected, false), (checksum, Vector512.IsHardwareAccelerated));
            return;
        }

        var start = new ProcessStartInfo("dotnet", [GetType().Assembly.Location, "-class", GetType().FullName])
        {
            Environment = { ["DOTNET_EnableAVX512"] = "0", [ExpectedVariable] = checksum },
            RedirectStandardOutput = true,
        };
        using var narrow = Process.Start(start);
        Assert.Contains("Total: 1, Errors: 0, Failed: 0", narrow.StandardOutput.ReadToEnd());
    }
}
