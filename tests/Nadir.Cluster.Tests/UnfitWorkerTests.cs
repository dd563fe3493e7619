using System.Reflection;
using System.Text;
using Nadir.Cluster.Wire;

namespace Nadir.Cluster.Tests;

[Slow]
public class UnfitWorkerTests
{
    [Fact]
    public void A_worker_of_another_version_or_with_another_file_or_no_program_is_named_and_not_used()
    {
        using var rig = new Rig();
        var (old, edited, broken) = (rig.NewMachine(), rig.NewMachine(), rig.NewMachine());
        var (command, otherVersion) = (rig.Command, "9" + Protocol.Version[1..]);
        rig.Command = CopyWithVersion9(old.Folder);
        var ofOtherVersion = rig.Worker(old);
        rig.Command = command;
        edited.Folder.Write(Machine.Problem, Machine.Text.Replace("y^2", "y^4"));
        var withOtherFile = rig.Worker(edited);
        var caller = rig.Caller(Machine.Study);

        // With no PATH, the worker finds no sh.
        rig.Variables["PATH"] = broken.Folder.Root;
        var withoutShell = rig.Worker(broken);
        rig.Variables.Remove("PATH");

        caller
            .Says($"/{ofOtherVersion.Id} is not used: it has Nadir {otherVersion}, not {Protocol.Version}.")
            .Says($"/{withOtherFile.Id} is not used: its 'simulator.toml' differs in its text or data.")
            .Says($"/{withoutShell.Id} is not used: Cannot start the program 'sh'")
            .Says("Waiting for a worker: none here can do this work");
        rig.Worker(rig.NewMachine());

        rig.AssertSameStudy(caller, Machine.Study);
        Assert.Equal(0, old.Begun + edited.Begun + broken.Begun);
    }

    [Fact]
    public void A_worker_without_the_suites_data_is_named_once_and_not_used()
    {
        var data = Repository.Shared("suites");
        using var rig = new Rig();
        string[] study =
        [
            "compare", "--algorithm", "de", "--problem", "cec2017/f1", "--problem", "cec2017/f5", "--dimension", "10",
            "--evaluations", "500", "--runs", "4", "--seed", "1",
        ];
        rig.Variables["NADIR_DATA"] = rig.Home.Folder.Root;
        var bare = rig.Worker(rig.NewMachine());
        rig.Variables["NADIR_DATA"] = data;

        var caller = rig.Caller(study).Says($"/{bare.Id} is not used: it lacks the official data of cec2017");
        rig.Worker(rig.NewMachine());

        rig.AssertSameStudy(caller, study);
        Assert.Single(caller.Messages.Split('\n'), line => line.Contains("is not used"));
    }

    // The version is a length-prefixed string in the library's metadata.
    private static string CopyWithVersion9(TempFolder folder)
    {
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory))
            File.Copy(file, folder.PathOf(Path.GetFileName(file)));
        var version = typeof(Solver).Assembly
            .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        var library = File.ReadAllBytes(folder.PathOf("Nadir.dll"));
        library[library.AsSpan().IndexOf([(byte)version.Length, .. Encoding.UTF8.GetBytes(version)]) + 1] = (byte)'9';
        File.WriteAllBytes(folder.PathOf("Nadir.dll"), library);
        return folder.PathOf("Nadir.Cli.dll");
    }
}
