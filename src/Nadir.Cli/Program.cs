using Nadir.Cli;

if (args is ["solve", ..]) WarmUp.Begin();

using var interruption = new Interruption();
return Application.Run(args, Terminal.OfThisProcess(interruption.Token));
