using System.Collections.Immutable;
using System.Security.Cryptography;

namespace Nadir.Suites.Data;

/// <summary>The organisers' archive of a suite, pinned to a commit and known by its size and SHA-256.</summary>
/// <param name="Suite">The suite's name.</param>
/// <param name="Address">Where it is downloaded from.</param>
/// <param name="Bytes">Its size.</param>
/// <param name="Sha256">Its hash, in hexadecimal.</param>
/// <param name="Folder">The folder inside it that holds the data.</param>
internal sealed record DataArchive(string Suite, Uri Address, int Bytes, string Sha256, string Folder)
{
    public static ImmutableArray<DataArchive> Pinned { get; } =
    [
        new(
            "cec2013", OnGitHub("CEC2013", "d087389fded052af4f127b23efaeb13120b7ea15", "cec13-c-code.zip"),
            1659464, "b69e44417fb4107223cf62fe51e2aa3394925a2a7c5ed263b83928679a73c409", "cec13ccode/input_data"),
        new(
            "cec2017",
            OnGitHub("CEC2017-BoundContrained", "2c54cad22f015e803edb09ea86d4c961f5bab644", "CEC17_fast_pow-C++.zip"),
            3691196, "51e7f55dc5cddf263ec128771dee1db6a2d0e2816b3d650160eb51960f269a1e", "CEC17_fast_pow/input_data"),
        new(
            "cec2019", OnGitHub("CEC2019", "5774e91060ee006490242e5b74227091502abcd3", "C version.zip"),
            29943, "60a112056d2dccb52522862562f9ffc430a1088971b3b4b297bf6e93416f274c", "C version/input_data"),
        new(
            "cec2022", OnGitHub("2022-SO-BO", "de20505283b76ec6bf17a2e8fc6052e655830691", "CEC2022.zip"),
            450708, "dd46b9efcfe79253c1dc0cb0f09c7f0ed0e24d5eb235ee14ca09be29f7def626", "CEC2022/C-Code/input_data"),
    ];

    /// <summary>How long the server may stay silent.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(60);

    public static DataArchive? Of(string suite) => Pinned.FirstOrDefault(archive => archive.Suite == suite);

    /// <summary>Downloads the archive, reporting the bytes received so far.</summary>
    /// <exception cref="IOException">The download failed, or what arrived is not the pinned archive.</exception>
    public async Task<byte[]> DownloadAsync(Action<int> report, CancellationToken cancellation)
    {
        try
        {
            var content = await ReceiveAsync(report, cancellation).ConfigureAwait(false);
            var hash = Convert.ToHexStringLower(SHA256.HashData(content));
            return hash == Sha256 ? content : throw new IOException($"Its SHA-256 is {hash}, not the pinned {Sha256}.");
        }
        catch (Exception error) when (error is HttpRequestException or IOException or OperationCanceledException)
        {
            cancellation.ThrowIfCancellationRequested();
            var cause = error is OperationCanceledException
                ? "The server stopped answering"
                : error.Message.TrimEnd('.');
            throw new IOException(
                $"The download of {Address.AbsoluteUri} failed. {cause}. Nothing was installed. "
                + $"If you can get the archive another way, run: nadir data import {Suite} PATH",
                error);
        }
    }

    private static Uri OnGitHub(string repository, string commit, string file) =>
        new($"https://raw.githubusercontent.com/P-N-Suganthan/{repository}/{commit}/{Uri.EscapeDataString(file)}");

    private async Task<byte[]> ReceiveAsync(Action<int> report, CancellationToken cancellation)
    {
        using var silence = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        silence.CancelAfter(Patience);
        using var client = new HttpClient(new HttpClientHandler { UseProxy = !Address.IsLoopback });
        using var response = await client.GetAsync(Address, HttpCompletionOption.ResponseHeadersRead, silence.Token)
            .ConfigureAwait(false);
        if (!response.IsSuccessStatusCode)
            throw new IOException($"The server answered {(int)response.StatusCode} ({response.StatusCode}).");

        // One spare byte reveals an answer that is too long, without reading all of it.
        using var body = await response.Content.ReadAsStreamAsync(silence.Token).ConfigureAwait(false);
        var (content, received) = (new byte[Bytes + 1], 0);
        while (await body.ReadAsync(content.AsMemory(received), silence.Token).ConfigureAwait(false)
            is > 0 and var count)
        {
            received += count;
            if (received > Bytes) throw new IOException($"It is longer than the pinned archive's {Bytes} bytes.");
            silence.CancelAfter(Patience);
            report(received);
        }

        return content[..received];
    }
}
