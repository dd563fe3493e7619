using Nadir.Lab.Reports.Pages;

namespace Nadir.Lab.Auditing;

/// <summary>What an <see cref="Audit"/> found.</summary>
public sealed class AuditReport
{
    internal AuditReport(Algorithm algorithm, IReadOnlyList<AuditEffect> effects) =>
        (Algorithm, Effects) = (algorithm, effects);

    /// <summary>The algorithm that was audited.</summary>
    public Algorithm Algorithm { get; }

    /// <summary>Every change on every function.</summary>
    public IReadOnlyList<AuditEffect> Effects { get; }

    /// <summary>The verdict in a sentence, and a line with the evidence for each leaning.</summary>
    public string Summary
    {
        get
        {
            var all = Enum.GetValues<Leaning>();
            var found = all.Where(LeansOn).Select(Describe).ToList();
            var verdict = found.Count == 0 ? "shows no leaning" : $"leans on {Numbers.List(found)}";
            return $"{Algorithm} {verdict}.\n{string.Concat(all.Select(leaning => $"  {Evidence(leaning)}\n"))}";
        }
    }

    /// <summary>Whether any effect that tests this leaning is decisive.</summary>
    public bool LeansOn(Leaning leaning) => Effects.Any(effect => effect.Leaning == leaning && effect.IsDecisive);

    private static string Describe(Leaning leaning) => leaning switch
    {
        Leaning.Centre => "the centre of the box",
        Leaning.Axes => "the coordinate axes",
        Leaning.Zero => "the zero of the cost",
        _ => "the scale of the cost",
    };

    private string Evidence(Leaning leaning)
    {
        var name = $"{leaning.ToString().ToLowerInvariant()}:".PadRight(8);
        var effects = Effects.Where(effect => effect.Leaning == leaning).ToList();
        if (effects.Where(effect => effect.IsDecisive).MaxBy(effect => effect.Strength) is not { } worst)
            return $"{name}clear. No effect is both sure and large.";

        var (quantity, digits) = worst.CountsEvaluations ? ("evaluations to solve it go", 9) : ("error goes", 3);
        return $"{name}leans. On {worst.Function} ({worst.Change}) the median {quantity} from "
            + $"{Numbers.Significant(worst.Before, digits)} to {Numbers.Significant(worst.After, digits)}.";
    }
}
