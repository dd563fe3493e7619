using System.Diagnostics;

namespace Nadir.Lab.Tests.Reports;

/// <summary>Opens local files in a real browser: the one that CHROME_BIN names, or else one on the PATH.</summary>
internal static class Chromium
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private static readonly string[] Flags =
    [
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync", "--window-size=1200,900", "--dump-dom",
    ];

    /// <summary>The browser's path. Skips the calling test if there is none.</summary>
    public static string Find()
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
            .Prepend(Environment.GetEnvironmentVariable("CHROME_BIN"))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(path is null, "Needs Chromium or Chrome, on the PATH or in CHROME_BIN.");
        return path;
    }

    /// <summary>The document as it stands once the page has loaded.</summary>
    public static async Task<string> Load(string html)
    {
        using var folder = new TempFolder();
        string[] sandbox = OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        var page = new Uri(folder.Write("page.html", html)).AbsoluteUri;
        string[] arguments = [.. Flags, .. sandbox, $"--user-data-dir={folder.PathOf("profile")}", page];
        using var browser = Process.Start(
            new ProcessStartInfo(Find(), arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var (output, errors) = (browser.StandardOutput.ReadToEndAsync(), browser.StandardError.ReadToEndAsync());
        try
        {
            await Task.WhenAll(output, errors, browser.WaitForExitAsync()).WaitAsync(TimeSpan.FromMinutes(5));
        }
        finally
        {
            browser.Kill(entireProcessTree: true);
        }

        Assert.True(browser.ExitCode == 0, await errors);
        return await output;
    }
}
