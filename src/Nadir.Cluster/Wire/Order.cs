using System.Text.Json;
using Nadir.Lab;
using Nadir.Lab.Studies;

namespace Nadir.Cluster.Wire;

/// <summary>A piece of work. It names a problem that the worker has, and holds no path, command or code.</summary>
[GenerateSerializer, Immutable, Alias("nadir.order")]
internal abstract record Order
{
    [Id(0)]
    public required ProblemKey Problem { get; init; }

    /// <summary>Equal for orders that a worker can either all do, or none.</summary>
    public virtual object Need => Problem;
}

/// <summary>A built-in problem by its name, a file by its content hash, or C# by its name and outline.</summary>
[GenerateSerializer, Immutable, Alias("nadir.problem")]
internal sealed record ProblemKey(
    [property: Id(0)] ProblemOrigin Origin,
    [property: Id(1)] string Name,
    [property: Id(2)] int Dimension,
    [property: Id(3)] int Instance,
    [property: Id(4)] string Fingerprint,
    [property: Id(5)] Goal Goal)
{
    public static ProblemKey Of(ProblemFacts facts) =>
        new(facts.Origin, facts.Name, facts.Dimension, facts.Instance, facts.Fingerprint, facts.Goal);
}

/// <summary>A whole run of a study. The request travels as JSON, so none of its limits can be left behind.</summary>
[GenerateSerializer, Immutable, Alias("nadir.order.run")]
internal sealed record RunOrder([property: Id(0)] string Label, [property: Id(1)] string Request) : Order
{
    public override object Need => (Problem, Label);

    public static RunOrder Of(RunRequest request)
    {
        var json = JsonSerializer.Serialize(request with { Problem = request.Problem with { Source = "" } });
        return new(request.Algorithm.Label, json) { Problem = ProblemKey.Of(request.Problem) };
    }

    public RunRequest ToRequest() => JsonSerializer.Deserialize<RunRequest>(Request)!;
}

/// <summary>One <see cref="Evaluation"/>, with all that its noise depends on.</summary>
[GenerateSerializer, Immutable, Alias("nadir.order.evaluation")]
internal sealed record EvaluationOrder(
    [property: Id(0)] double[] Point,
    [property: Id(1)] long Number,
    [property: Id(2)] long RunSeed,
    [property: Id(3)] bool IsNoisy,
    [property: Id(4)] bool WantsResiduals) : Order;

/// <summary>One try of a problem's program. The cache, retries, formulas and journal stay with the caller.</summary>
[GenerateSerializer, Immutable, Alias("nadir.order.program")]
internal sealed record ProgramOrder([property: Id(0)] double[] Point) : Order;
