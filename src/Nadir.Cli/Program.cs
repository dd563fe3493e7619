using System.CommandLine;
using Nadir.Cli.Commands;

RootCommand root =
[
    SolveCommand.Create(),
    EvalCommand.Create(),
    new Command("list") { ListAlgorithmsCommand.Create(), ListProblemsCommand.Create() },
    CompareCommand.Create(),
    ReportCommand.Create(),
    ExportCommand.Create(),
    ReproduceCommand.Create(),
    AuditCommand.Create(),
    DataCommand.Create(),
    WorkerCommand.Create(),
];
return root.Parse(args).Invoke();
