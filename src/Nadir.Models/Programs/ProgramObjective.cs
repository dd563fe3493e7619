using System.Collections.Immutable;
using Nadir.Models.Programs;
using Nadir.Models.Reading;
using Nadir.Text;

namespace Nadir.Models;

/// <summary>
/// An objective that runs an <see cref="ExternalProgram"/>. A try that fails is retried as asked, and then counts as a
/// failed evaluation. A point is not run twice unless the problem is noisy. A program that cannot be started, or that
/// fails at each of a run's first 20 points, ends the run. Dispose of it to end persistent programs.
/// </summary>
public sealed class ProgramObjective : Objective, IDisposable
{
    private readonly Func<ReadOnlySpan<double>, ReadOnlySpan<double>, Span<double>, double> formula;
    private FirstPoints firstPoints = new();

    /// <summary>The objective whose value is the number that the program prints.</summary>
    /// <exception cref="InputException">The command names something that is not a variable.</exception>
    public ProgramObjective(ExternalProgram program, IEnumerable<Variable> variables)
        : this(program, variables, OutputLine.BareName)
    {
    }

    /// <summary>The objective whose value is one of the program's named outputs.</summary>
    /// <exception cref="InputException">The command names something that is not a variable.</exception>
    public ProgramObjective(ExternalProgram program, IEnumerable<Variable> variables, string output)
        : this(program, variables, [output], (_, outputs, _) => outputs[0])
    {
    }

    /// <summary>The objective whose value and constraints are computed from the program's outputs.</summary>
    /// <param name="program">What to run.</param>
    /// <param name="variables">The problem's variables, in its order.</param>
    /// <param name="outputs">The names of the outputs that the formula needs. A try that lacks one has failed.</param>
    /// <param name="formula">
    /// Takes the point and those outputs, writes the constraints' values, and returns the value.
    /// </param>
    /// <param name="constraints">The constraints whose values the formula writes.</param>
    /// <exception cref="InputException">The command names something that is not a variable.</exception>
    public ProgramObjective(
        ExternalProgram program,
        IEnumerable<Variable> variables,
        IEnumerable<string> outputs,
        Func<ReadOnlySpan<double>, ReadOnlySpan<double>, Span<double>, double> formula,
        params IEnumerable<Constraint> constraints)
    {
        ArgumentNullException.ThrowIfNull(program);
        ArgumentNullException.ThrowIfNull(formula);
        (Program, OutputNames, this.formula, Constraints) = (program, [.. outputs], formula, [.. constraints]);
        Format = new PointFormat([.. variables]);
        Runner = new LocalRunner(program, Format);
    }

    /// <summary>
    /// Called for each failed try, on the worker's thread. A journal's failures are told of as it is replayed.
    /// </summary>
    public Action<ProgramFailure>? OnFailure { get; set; }

    /// <summary>What is run.</summary>
    public ExternalProgram Program { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<Constraint> Constraints { get; }

    /// <inheritdoc/>
    public override bool IsCostly => true;

    /// <summary>The outputs that the value and the constraints are computed from.</summary>
    internal ImmutableArray<string> OutputNames { get; }

    /// <summary>Outputs that the formula gets after those, each with its value if it is not printed.</summary>
    internal (string Name, double Fallback)[] OptionalOutputs { get; init; } = [];

    internal PointFormat Format { get; }

    internal IProgramRunner Runner { get; set; }

    internal Ledger Ledger { get; set; } = new();

    /// <summary>
    /// Set while a journal tries out a replay: nothing is run, and a point that is not paid for gives NaN.
    /// </summary>
    internal bool IsRehearsing { get; set; }

    /// <inheritdoc/>
    /// <exception cref="IOException">
    /// The program cannot be started, or has failed at all of the run's first points.
    /// </exception>
    public override double Evaluate(in Evaluation evaluation)
    {
        if (evaluation.Point.Length != Format.Variables.Length)
            throw new InputException($"The program's variables are not the problem's {evaluation.Point.Length}.");

        var (point, outputs) = (evaluation.Point.ToArray(), NewOutputs());
        var account = Ledger.Open(point);
        ProgramFailure? failure;

        // Held while the program runs, so that a second worker with the same point waits for the answer.
        lock (account)
        {
            var attempts = PaidFor(account, evaluation);
            if (IsRehearsing)
            {
                var isPaid = attempts.Exists(attempt => Pick(attempt.Reply, outputs));
                return isPaid ? formula(point, outputs, evaluation.Constraints) : double.NaN;
            }

            failure = Settle(account, attempts, point, outputs, evaluation);
        }

        if (firstPoints.AllFailed(evaluation.RunSeed, evaluation.Number, failure is not null))
            throw new IOException($"The program failed at each of its first {FirstPoints.Count} points. {failure}");
        return failure is null ? formula(point, outputs, evaluation.Constraints) : double.NaN;
    }

    /// <summary>Every number that the program printed at a result's point, by name.</summary>
    public IReadOnlyDictionary<string, double> OutputsOf(SolveResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var point = result.Point.ToArray();
        double[] outputs = NewOutputs(), constraints = new double[Constraints.Count];
        var account = Ledger.Find(point) ?? new Ledger.Account();
        lock (account)
        {
            // A noisy point may have several answers.
            var answers = account.Attempts.Select(attempt => attempt.Reply).Where(reply => Pick(reply, outputs));
            var answer = answers.FirstOrDefault(_ => formula(point, outputs, constraints) == result.Value)
                ?? answers.LastOrDefault();
            return new OrderedDictionary<string, double>(answer?.Outputs ?? []);
        }
    }

    /// <summary>
    /// Ends the persistent programs and their children. Each has a second to end by itself when its input closes.
    /// </summary>
    public void Dispose() => Runner.Dispose();

    /// <summary>A copy that shares the processes, but none of the answers. Each run of a study takes one.</summary>
    internal ProgramObjective WithOwnCache()
    {
        var copy = (ProgramObjective)MemberwiseClone();
        (copy.Ledger, copy.firstPoints) = (new Ledger(), new FirstPoints());
        return copy;
    }

    /// <summary>Whether a reply has every output that is needed.</summary>
    internal bool Accepts(Reply reply) => Pick(reply, NewOutputs());

    private double[] NewOutputs() => new double[OutputNames.Length + OptionalOutputs.Length];

    private bool Pick(Reply reply, double[] outputs)
    {
        for (var k = 0; k < OptionalOutputs.Length; k++)
        {
            var slot = outputs.AsSpan(OutputNames.Length + k);
            if (!reply.TryPick([OptionalOutputs[k].Name], slot)) slot[0] = OptionalOutputs[k].Fallback;
        }

        return reply.TryPick(OutputNames.AsSpan(), outputs);
    }

    // A noisy point's tries serve only the very evaluation that made them.
    private List<Attempt> PaidFor(Ledger.Account account, in Evaluation evaluation)
    {
        if (!evaluation.IsNoisy) return account.Attempts;
        var (seed, number) = (evaluation.RunSeed, evaluation.Number);
        return Ledger.IsReplay
            ? account.Attempts.FindAll(attempt => attempt.RunSeed == seed && attempt.Number == number)
            : [];
    }

    // Goes through the tries that are paid for, then through new ones. Null if one of them gave the outputs.
    private ProgramFailure? Settle(
        Ledger.Account account, List<Attempt> paid, double[] point, double[] outputs, in Evaluation evaluation)
    {
        var (paidCount, isNews) = (paid.Count, evaluation.IsNoisy || !account.IsReported);
        account.IsReported = true;
        for (var tries = 0; ; tries++)
        {
            var isLast = tries >= Math.Max(Program.Retries, paidCount - 1);
            var reply = tries < paidCount ? paid[tries].Reply : Pay(account, point, evaluation, isLast);
            if (Pick(reply, outputs)) return null;

            var cause = reply.Failure ?? Lack(reply);
            var failure = new ProgramFailure(evaluation.Number, point, cause, reply.StandardError, !isLast);
            if (isNews || tries >= paidCount) OnFailure?.Invoke(failure);
            if (isLast) return failure;
        }
    }

    private Reply Pay(Ledger.Account account, double[] point, in Evaluation evaluation, bool isLast)
    {
        var reply = Runner.Run(point, evaluation.CancellationToken);
        if (reply.Failure is null && !Accepts(reply)) reply = reply with { Failure = Lack(reply) };
        else if (reply is { Failure: null, StandardError: not "" }) reply = reply with { StandardError = "" };

        var isRetried = reply.Failure is not null && !isLast;
        var attempt = new Attempt(evaluation.RunSeed, evaluation.Number, reply, isRetried);
        Ledger.OnAttempt?.Invoke(point, attempt);
        account.Attempts.Add(attempt);
        return reply;
    }

    private string Lack(Reply reply)
    {
        var printed = reply.Outputs.Select(output => output.Key).ToList();
        var missing = OutputNames.Except(printed).First();
        var instead = printed switch
        {
            [] => "no numbers",
            [OutputLine.BareName] => $"one number, which formulas call '{OutputLine.BareName}'",
            _ => TextFile.Excerpt(string.Join(", ", printed), 100),
        };
        var hint = Spelling.Suggest(missing, printed);
        return $"The program gave no number called '{missing}'.{hint} It printed {instead}.";
    }
}
