using Nadir.Cli;

using var interruption = new Interruption();
return Application.Run(args, Terminal.OfThisProcess(interruption.Token));
