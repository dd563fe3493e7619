using System.Text;

namespace Nadir.Cluster.Tests;

[Slow]
public class AdmissionTests
{
    private const string Password = "s3cret/#@word";

    [Fact]
    public void With_mutual_TLS_only_trusted_callers_and_workers_get_in()
    {
        using var rig = new Rig();
        var (ours, theirs, files) = (new Authority("ours"), new Authority("theirs"), rig.Home.Folder);
        string[] member =
        [
            "--certificate", files.Write("member.pem", ours.Issue("member")),
            "--authority", files.Write("ours.pem", ours.Pem),
        ];

        // The stranger trusts our authority too, so any refusal is ours.
        string[] stranger =
        [
            "--certificate", files.Write("stranger.pem", theirs.Issue("stranger")),
            "--authority", files.Write("both.pem", theirs.Pem + ours.Pem),
        ];
        var machine = rig.NewMachine();
        var worker = rig.Worker(machine, member).Says("serves");

        var strangeWorker = rig.Worker(rig.NewMachine(), stranger);
        worker.Says("Refused a peer whose certificate is not signed by the cluster's authority");
        Child[] strangeCallers = [rig.Caller([.. Machine.Solve, .. stranger]), rig.Caller(Machine.Solve)];
        strangeWorker.Says("Still joining");
        foreach (var caller in strangeCallers) caller.Says("disagrees about TLS").Signal("TERM").Exits(130);
        Assert.DoesNotContain("serves", strangeWorker.Signal("TERM").Exits(0).Messages);
        Assert.Equal(0, machine.Begun);

        (rig.Variables["NADIR_CERTIFICATE"], rig.Variables["NADIR_AUTHORITY"]) = (member[1], member[3]);
        rig.Worker(rig.NewMachine()).Says("serves");
        rig.AssertSameAnswer(rig.Caller(Machine.Solve), Machine.Solve);
    }

    [Fact]
    public void Redis_with_TLS_and_a_password_works_and_the_password_is_neither_printed_nor_stored()
    {
        using var rig = new Rig(startsRedis: false);
        var (ours, files) = (new Authority("ours"), rig.Home.Folder);
        var (identity, authority) = (files.Write("redis.pem", ours.Issue("redis")), files.Write("ours.pem", ours.Pem));
        rig.StartRedis(
            "--port", "0", "--tls-port", $"{rig.Port}", "--tls-cert-file", identity, "--tls-key-file", identity,
            "--tls-ca-cert-file", authority, "--requirepass", Password);
        rig.Url = $"rediss://127.0.0.1:{rig.Port}";
        rig.Caller(Machine.Solve).Exits(2).Says("has a certificate that is not trusted");
        rig.Variables["NADIR_CERTIFICATE"] = files.Write("member.pem", ours.Issue("member"));
        rig.Variables["NADIR_AUTHORITY"] = authority;
        rig.Caller(Machine.Study).Exits(2).Says("wants a password. Put it in NADIR_REDIS_PASSWORD");

        // With all of Orleans' logging on.
        rig.Variables["NADIR_DEBUG"] = "1";
        rig.Variables["NADIR_REDIS_PASSWORD"] = Password + "-not";
        var mistaken = rig.Worker(rig.NewMachine()).Exits(2).Says("refused the password");
        rig.Variables["NADIR_REDIS_PASSWORD"] = Password;
        var machine = rig.NewMachine();
        machine.Folder.Script("env > environment; echo \"$1\"");
        var worker = rig.Worker(machine);
        (rig.Url, rig.Variables["NADIR_REDIS_PASSWORD"]) = ($"rediss://:{Password}@127.0.0.1:{rig.Port}", "");
        var caller = rig.Caller(Machine.Study);

        rig.AssertSameStudy(caller, Machine.Study);
        string[] traces =
        [
            mistaken.Messages, worker.Messages, caller.Messages, caller.Output,
            File.ReadAllText(machine.Folder.PathOf("environment")),
            .. Directory.GetFiles(files.Root).Select(file => File.ReadAllText(file, Encoding.Latin1)),
        ];
        Assert.All(traces, trace => Assert.DoesNotContain("s3cret", trace));
    }
}
