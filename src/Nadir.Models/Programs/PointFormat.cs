using System.Collections.Immutable;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Nadir.Models.Programs;

/// <summary>
/// A point as programs, journals and results spell it: an object from name to value, in which a text choice is its
/// text, and variables called x[1], x[2]... are one array.
/// </summary>
internal sealed class PointFormat
{
    private readonly List<Field> fields = [];

    public PointFormat(ImmutableArray<Variable> variables)
    {
        Variables = variables;
        var taken = variables.Select(variable => variable.Name).ToHashSet();
        for (var first = 0; first < variables.Length; first += fields[^1].Count)
        {
            var name = variables[first].Name;
            var (stem, count) = (name.EndsWith("[1]", StringComparison.Ordinal) ? name[..^3] : null, 1);
            if (stem is not null && !taken.Add(stem)) stem = null;
            while (stem is not null && variables.ElementAtOrDefault(first + count)?.Name == $"{stem}[{count + 1}]")
                count++;
            fields.Add(new Field(stem ?? name, first, count, IsArray: stem is not null));
        }
    }

    public static JsonWriterOptions WriterOptions => new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public ImmutableArray<Variable> Variables { get; }

    /// <summary>A value as an argument: a text choice's text, or a number in round-trip digits.</summary>
    public string Spell(int index, double value) =>
        LabelOf(index, value) ?? (value + 0.0).ToString(IsWhole(value) ? "F0" : "R", CultureInfo.InvariantCulture);

    public void Write(Utf8JsonWriter json, ReadOnlySpan<double> point)
    {
        json.WriteStartObject();
        foreach (var field in fields)
        {
            json.WritePropertyName(field.Name);
            if (field.IsArray) json.WriteStartArray();
            for (var j = field.First; j < field.First + field.Count; j++)
            {
                if (LabelOf(j, point[j]) is { } label) json.WriteStringValue(label);
                else if (IsWhole(point[j])) json.WriteNumberValue((long)point[j]);
                else json.WriteNumberValue(point[j]);
            }

            if (field.IsArray) json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    /// <summary>
    /// Null if the point holds a text where the variables take none or another, or a number for a text.
    /// </summary>
    /// <exception cref="FormatException">It is not a point of variables with these names.</exception>
    public double[]? Read(JsonElement written)
    {
        var values = new Dictionary<string, JsonElement>();
        foreach (var property in written.EnumerateObject())
        {
            var (name, value) = (property.Name, property.Value);
            if (value.ValueKind != JsonValueKind.Array) values[name] = value;
            else foreach (var (i, item) in value.EnumerateArray().Index()) values[$"{name}[{i + 1}]"] = item;
        }

        if (values.Count != Variables.Length) throw new FormatException("The point has other variables.");
        var point = new double[Variables.Length];
        for (var j = 0; j < point.Length; j++)
            point[j] = Read(Variables[j], values.GetValueOrDefault(Variables[j].Name));
        return Array.Exists(point, double.IsNaN) ? null : point;
    }

    private static double Read(Variable variable, JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => variable.Labels.IndexOf(value.GetString()!) is >= 0 and var index ? index : double.NaN,
        JsonValueKind.Number when double.IsFinite(value.GetDouble()) =>
            variable.Labels.IsEmpty ? value.GetDouble() : double.NaN,
        _ => throw new FormatException($"The point has no value for '{variable.Name}'."),
    };

    private static bool IsWhole(double value) => double.IsInteger(value) && Math.Abs(value) < 1e16;

    private string? LabelOf(int index, double value) =>
        Variables[index].Labels is { IsEmpty: false } labels ? labels[(int)value] : null;

    private sealed record Field(string Name, int First, int Count, bool IsArray);
}
