namespace Nadir.Models.Programs;

/// <summary>Runs a program on this machine. Each call borrows the free worker with the lowest number.</summary>
internal sealed class LocalRunner : IProgramRunner
{
    private readonly ExternalProgram program;
    private readonly PointFormat format;
    private readonly CommandTemplate command;
    private readonly PriorityQueue<ProgramWorker, int> idle = new();
    private int workerCount;

    /// <exception cref="InputException">The command names something that is not a variable.</exception>
    public LocalRunner(ExternalProgram program, PointFormat format)
    {
        (this.program, this.format, command) = (program, format, new CommandTemplate(program.Command, format));
        if (program.IsPersistent && command.HasValues)
        {
            throw new InputException(
                "A persistent program is started once, so its command cannot hold a {variable}. " +
                "It reads each point as a line of JSON from standard input.");
        }
    }

    // Evaluation.Worker will not do: the runs of a study share the program, and each has a worker 0.
    public Reply Run(double[] point, CancellationToken cancellation)
    {
        ProgramWorker worker;
        lock (idle) worker = idle.Count > 0 ? idle.Dequeue() : new(program, command, format, workerCount++);
        try
        {
            return worker.Run(point, cancellation);
        }
        finally
        {
            lock (idle) idle.Enqueue(worker, worker.Number);
        }
    }

    /// <summary>Ends the persistent programs. A later call starts them again.</summary>
    public void Dispose()
    {
        lock (idle)
        {
            var deadline = Environment.TickCount64 + 1000;
            foreach (var (worker, _) in idle.UnorderedItems) worker.AskToEnd();
            foreach (var (worker, _) in idle.UnorderedItems) worker.EndBy(deadline);
        }
    }
}
