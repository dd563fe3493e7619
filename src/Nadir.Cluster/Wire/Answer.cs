using Nadir.Lab;
using Nadir.Lab.Storage;
using Nadir.Lab.Studies;
using Nadir.Models.Programs;

namespace Nadir.Cluster.Wire;

/// <summary>What a worker says of a job. No exception crosses the wire.</summary>
[GenerateSerializer, Immutable, Alias("nadir.answer")]
internal abstract record Answer;

/// <summary>The job is still at work, or waits for a slot.</summary>
[GenerateSerializer, Immutable, Alias("nadir.answer.pending")]
internal sealed record Pending([property: Id(0)] bool HasSlot) : Answer;

/// <summary>The job was cancelled, since its lease ran out or the worker is leaving.</summary>
[GenerateSerializer, Immutable, Alias("nadir.answer.dropped")]
internal sealed record Dropped([property: Id(0)] bool IsLeaving) : Answer;

/// <summary>This worker cannot do the order, though another may. The reason reads like "it lacks...".</summary>
[GenerateSerializer, Immutable, Alias("nadir.answer.refused")]
internal sealed record Refused([property: Id(0)] string Reason) : Answer;

/// <summary>The work threw, as it would have anywhere.</summary>
[GenerateSerializer, Immutable, Alias("nadir.answer.thrown")]
internal sealed record Thrown([property: Id(0)] string Message) : Answer
{
    public static Thrown Of(Exception thrown) => new($"{thrown.GetType().Name}: {thrown.Message}");
}

[GenerateSerializer, Immutable, Alias("nadir.answer.evaluation")]
internal sealed record EvaluationAnswer(
    [property: Id(0)] double Value,
    [property: Id(1)] double[] Constraints,
    [property: Id(2)] double[] Residuals) : Answer;

[GenerateSerializer, Immutable, Alias("nadir.answer.program")]
internal sealed record ProgramAnswer(
    [property: Id(0)] KeyValuePair<string, double>[] Outputs,
    [property: Id(1)] string? Failure,
    [property: Id(2)] string StandardError,
    [property: Id(3)] double? Timeout) : Answer
{
    public static ProgramAnswer Of(Reply reply) =>
        new(reply.Outputs, reply.Failure, reply.StandardError, reply.Timeout);

    public Reply ToReply() =>
        new() { Outputs = Outputs, Failure = Failure, StandardError = StandardError, Timeout = Timeout };
}

[GenerateSerializer, Immutable, Alias("nadir.answer.run")]
internal sealed record RunAnswer(
    [property: Id(0)] long Evaluations,
    [property: Id(1)] double Value,
    [property: Id(2)] double Violation,
    [property: Id(3)] StopReason Stop,
    [property: Id(4)] string? Failure,
    [property: Id(5)] TimeSpan Elapsed,
    [property: Id(6)] double[] Point,
    [property: Id(7)] byte[] Trace) : Answer
{
    public static RunAnswer Of(RunRecord run) => new(
        run.Evaluations, run.Value, run.Violation, run.Stop, run.Failure, run.Elapsed, [.. run.Point],
        Blobs.Pack(run.Trace.AsSpan()));

    public RunRecord ToRecord(RunRequest request) => new()
    {
        Algorithm = request.Algorithm,
        Problem = request.Problem,
        Run = request.Run,
        Seed = request.Seed,
        Evaluations = Evaluations,
        Value = Value,
        Violation = Violation,
        Stop = Stop,
        Failure = Failure,
        Elapsed = Elapsed,
        Point = [.. Point],
        Trace = Blobs.UnpackTrace(Trace),
    };
}
