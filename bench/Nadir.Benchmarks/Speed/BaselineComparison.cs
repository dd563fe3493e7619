using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace Nadir.Benchmarks.Speed;

internal sealed class BaselineComparison() : Measurement(
    "baseline", "INFO, FDO, MISO and jSO beside a bare DE loop, with BenchmarkDotNet")
{
    public override void Run(string[] arguments)
    {
        var job = Job.ShortRun.WithIterationCount(5).WithToolchain(InProcessEmitToolchain.Instance);
        var config = DefaultConfig.Instance.AddJob(job).WithOptions(ConfigOptions.DisableOptimizationsValidator);
        BenchmarkRunner.Run<PerEvaluation>(config, arguments);
    }
}

/// <summary>Time and memory per evaluation on a 30-D shifted sphere, with each algorithm's default settings.</summary>
[MemoryDiagnoser]
public class PerEvaluation
{
    private const int Dimension = 30;
    private const int Budget = 10_000 * Dimension;

    private readonly ShiftedSphere sphere = new(Dimension);

    [Benchmark(Baseline = true, OperationsPerInvoke = Budget)]
    public double BareDe() => BareLoop.Run(sphere.Function, Dimension, Budget);

    [Benchmark(OperationsPerInvoke = Budget)]
    public double De() => Run("de");

    [Benchmark(OperationsPerInvoke = Budget)]
    public double Info() => Run("info");

    [Benchmark(OperationsPerInvoke = Budget)]
    public double Fdo() => Run("fdo");

    [Benchmark(OperationsPerInvoke = Budget)]
    public double Miso() => Run("miso");

    [Benchmark(OperationsPerInvoke = Budget)]
    public double Jso() => Run("jso");

    private double Run(string algorithm) => sphere.Time(Algorithm.Parse(algorithm), runs: 1, Budget);
}
