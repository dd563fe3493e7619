using System.Text.Json;

namespace Nadir.Cli;

internal static class JsonWriting
{
    /// <summary>Writes a number in round-trip digits, or null if it is not finite.</summary>
    public static void WriteFinite(this Utf8JsonWriter json, string name, double value)
    {
        if (double.IsFinite(value)) json.WriteNumber(name, value);
        else json.WriteNull(name);
    }
}
