using Nadir.Models.Reading;
using Nadir.Numerics;

namespace Nadir.Lab.Studies;

/// <summary>
/// A TOML study file. Its keys are the options of <c>nadir compare</c>, and its paths start from its own folder.
/// </summary>
/// <param name="Study">What it describes.</param>
/// <param name="Out">The store: its <c>out</c> key, or else its own path with the ending ".db".</param>
internal sealed record StudyFile(Study Study, string Out)
{
    // The version of the file's format, which a file may state so that an older Nadir refuses it by name.
    private const int Format = 1;

    private static readonly string[] RunKeys =
        ["dimension", "instance", "evaluations", "time", "target", "target-error"];

    public static StudyFile Load(string path) => Read(TomlFile.Load(path), path);

    public static StudyFile Parse(string text, string path) => Read(TomlFile.Parse(text, path), path);

    private static StudyFile Read(TomlTable file, string path)
    {
        if (file["format"] is { } format && format.AsWhole(1) > Format)
            throw format.Error(
                $"The file has format {format}, which is newer than this Nadir's format {Format}. " +
                "Update Nadir to read it.");
        if ((file["minimize"] ?? file["maximize"] ?? file["fit"]) is not null)
            throw file.Place.Error(
                "This is a problem file, not a study file. " +
                "Name it with --problem, or under a study file's 'problem' key.");
        file.AllowOnly(["algorithm", "problem", .. RunKeys, "runs", "seed", "workers", "out", "format"]);

        var folder = Path.GetDirectoryName(path) ?? "";
        var all = WithRunKeys(new StudyProblem(""), file);
        var study = new Study
        {
            Algorithms = [.. Listed(file, "algorithm").Select(ReadAlgorithm)],
            Problems = [.. Listed(file, "problem").Select(value => ReadProblem(value) with { Folder = folder })],
            Dimensions = all.Dimensions,
            Instances = all.Instances,
            Evaluations = all.Evaluations,
            TimeLimit = all.TimeLimit,
            Target = all.Target,
            TargetError = all.TargetError,
            Runs = (int?)file["runs"]?.AsWhole(1, StudyRules.MostRuns),
            Seed = file["seed"]?.AsWhole(0, Seeds.Largest),
            Workers = (int?)file["workers"]?.AsWhole(1, StudyRules.MostWorkers) ?? Environment.ProcessorCount,
        };
        return new(
            study,
            file["out"] is { } store ? Path.Combine(folder, ReadName(store)) : Path.ChangeExtension(path, ".db"));
    }

    private static IReadOnlyList<TomlValue> Listed(TomlTable file, string key) =>
        file.Require(key).AsOneOrMany() is { Count: > 0 } values
            ? values
            : throw file.Require(key).Error($"Name at least one {key}.");

    private static StudyAlgorithm ReadAlgorithm(TomlValue value)
    {
        var table = value.IsTable ? value.AsTable().AllowOnly("name", "label") : null;
        var (name, label) = ((table?.Require("name") ?? value).AsText(), table?["label"]?.AsText());
        return value.Place.Blame(() => label is null ? StudyAlgorithm.Parse(name) : new(label, name));
    }

    private static StudyProblem ReadProblem(TomlValue value)
    {
        if (!value.IsTable) return new(ReadName(value));
        var table = value.AsTable().AllowOnly(["name", "label", "optimum", .. RunKeys]);
        return WithRunKeys(new(ReadName(table.Require("name"))), table) with
        {
            Label = Convert(table["label"], Labels.Checked),
            Optimum = ReadFinite(table["optimum"]),
        };
    }

    private static StudyProblem WithRunKeys(StudyProblem problem, TomlTable table) => problem with
    {
        Dimensions = ReadWholes(table["dimension"], least: 1),
        Instances = ReadWholes(table["instance"], least: 0),
        Evaluations = Convert(table["evaluations"], Budget.Parse),
        TimeLimit = table["time"]?.AsDuration(),
        Target = ReadFinite(table["target"]),
        TargetError = ReadDistance(table["target-error"]),
    };

    private static T? Convert<T>(TomlValue? value, Func<string, T> convert)
        where T : class =>
        value?.AsTextOrNumber() is { } text ? value.Place.Blame(() => convert(text)) : null;

    private static int[] ReadWholes(TomlValue? value, int least) =>
        [.. value?.AsOneOrMany().Select(item => (int)item.AsWhole(least, int.MaxValue)) ?? []];

    private static double? ReadFinite(TomlValue? value) =>
        value is null || double.IsFinite(value.AsNumber())
            ? value?.AsNumber()
            : throw value.Mismatch("a finite number");

    private static double? ReadDistance(TomlValue? value) =>
        value?.AsNumber() < 0 ? throw value.Mismatch("at least 0") : ReadFinite(value);

    // "runs\new.db" is valid TOML, but holds a line feed.
    private static string ReadName(TomlValue value) =>
        value.AsText().Trim() is { Length: > 0 } name && !value.AsText().Any(char.IsControl)
            ? name
            : throw value.Mismatch("a name or a path (write / for \\)");
}
