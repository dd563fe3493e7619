using System.Globalization;
using StackExchange.Redis;

namespace Nadir.Cluster.Joining;

/// <summary>A Redis URL. Its password leaves it only for the connection, and no refusal quotes the URL.</summary>
internal sealed class RedisAddress
{
    private const int DefaultPort = 6379;

    private readonly Uri place;
    private readonly int database;
    private readonly string? user, password;

    private RedisAddress(Uri place, int database, string? user, string? password) =>
        (this.place, this.database, this.user, this.password) = (place, database, user, password);

    public bool UsesTls => place.Scheme == "rediss";

    public bool HasPassword => password is not null;

    private int Port => place.IsDefaultPort ? DefaultPort : place.Port;

    public static RedisAddress Parse(string url, string? otherPassword)
    {
        if (url.Trim().Split("://", 2) is not [var scheme, var rest]
            || scheme.ToLowerInvariant() is not ("redis" or "rediss"))
            throw Refusal("it does not begin with redis:// or rediss://");

        // Split by hand, since people do not escape the / # ? and @ in a password.
        var mark = rest.LastIndexOf('@');
        if (!Uri.TryCreate($"{scheme}://{rest[(mark + 1)..]}", UriKind.Absolute, out var place)
            || place.Host == "" || place.Port == 0)
            throw Refusal("its host or its port is not valid");

        var (path, database) = (place.PathAndQuery.Trim('/') + place.Fragment, 0);
        if (path != "" && !int.TryParse(path, NumberStyles.None, CultureInfo.InvariantCulture, out database))
            throw Refusal("only a database's number may follow the port");

        var login = rest[..Math.Max(mark, 0)].Split(':', 2);
        return new(place, database, login.Length == 2 ? Decode(login[0]) : null, Decode(login[^1]) ?? otherPassword);
    }

    public ConfigurationOptions ToOptions() => new()
    {
        EndPoints = { { place.IdnHost, Port } },
        DefaultDatabase = database,
        User = user,
        Password = password,
        Ssl = UsesTls,
        SslHost = UsesTls ? place.IdnHost : null,
    };

    public override string ToString() => $"{place.Scheme}://{place.Host}:{Port}{(database == 0 ? "" : $"/{database}")}";

    private static string? Decode(string text) => text == "" ? null : Uri.UnescapeDataString(text);

    private static InputException Refusal(string cause) =>
        new($"A cluster's address is written like redis://127.0.0.1:6379, but {cause}.");
}
