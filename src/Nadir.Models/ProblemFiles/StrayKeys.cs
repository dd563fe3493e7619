using Nadir.Models.Reading;

namespace Nadir.Models;

/// <summary>
/// Finds keys that were meant for the top of a problem file. In TOML a key below <c>[define]</c> is a definition,
/// however far below, so constraints or a weight could otherwise be lost without a word.
/// </summary>
internal static class StrayKeys
{
    /// <summary>Refuses a goal, constraints or a setting that stands in a table and not at the top.</summary>
    public static void RefuseByName(TomlTable file) => Refuse(file, (_, value) => value.Key switch
    {
        "minimize" or "maximize" or "fit" or "constraints" => value.AsOneOrMany() is [{ IsText: true }, ..],
        "noisy" => value.IsBoolean,
        "decimal" => value.IsText && value.AsText() is "." or ",",
        "data" => value.IsText && file["fit"] is not null,
        _ => false,
    });

    /// <summary>Refuses a setting that passed for a definition or a fixed variable, which nothing uses.</summary>
    public static void RefuseUnused(TomlTable file, HashSet<string> used) => Refuse(file, (section, value) =>
        (value.Key is "tolerance" or "version" || (value.Key == "weight" && file["fit"] is not null))
        && (section == "define" || (value.IsNumber && file["program"] is null))
        && !used.Contains(value.Key));

    private static void Refuse(TomlTable file, Func<string, TomlValue, bool> isStray)
    {
        foreach (var section in file.Values)
        {
            foreach (var value in section.IsTable ? section.AsTable().Values : [])
            {
                if (file[value.Key] is not null || !isStray(section.Key, value)) continue;
                throw value.Error($"'{value.Key}' is inside [{section.Key}] here. Move it above the first [table].");
            }
        }
    }
}
