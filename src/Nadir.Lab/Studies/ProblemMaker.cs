using Nadir.Models;
using Nadir.Numerics;
using Nadir.Suites;

namespace Nadir.Lab.Studies;

/// <summary>Turns a study's entry into problems, each with its facts. Disposing it ends their programs.</summary>
internal sealed class ProblemMaker(string? dataFolder) : IDisposable
{
    private readonly List<IDisposable> programs = [];
    private long count;

    public IEnumerable<(ProblemFacts Facts, Problem Problem)> Make(StudyProblem entry)
    {
        if (entry.Own is { } own) return [FromCode(entry, own)];
        var path = Path.Combine(entry.Folder, entry.Name);
        return File.Exists(path) || !BenchmarkCatalog.LooksLikeName(entry.Name)
            ? [FromFile(entry, path)]
            : BuiltIn(entry);
    }

    public void Dispose() => programs.ForEach(program => program.Dispose());

    private static (ProblemFacts, Problem) FromCode(StudyProblem entry, Problem problem) =>
        Describe(
            entry,
            problem,
            new() { Name = entry.Name, Dimension = problem.Variables.Length, Fingerprint = OutlineOf(problem) });

    // Code cannot be hashed, but a change to the variables or the constraints can be noticed.
    private static string OutlineOf(Problem problem)
    {
        var numbers = problem.Variables
            .SelectMany(each => each.Choices.Concat([each.Lower, each.Upper, each.Step, (int)each.Kind]))
            .Concat(problem.Constraints.Select(constraint => constraint.Tolerance));
        return $"{numbers.Select(BitConverter.DoubleToInt64Bits).Aggregate(0L, Seeds.Derive):x14}";
    }

    private static (ProblemFacts, Problem) Describe(StudyProblem entry, Problem problem, ProblemFacts known)
    {
        var limits = new SolveOptions
        {
            MaxEvaluations = entry.Evaluations?.For(known.Dimension),
            TimeLimit = entry.TimeLimit,
        };
        var facts = known with
        {
            Name = Labels.Checked(entry.Label ?? known.Name),
            Goal = problem.Goal,
            Optimum = known.Optimum ?? entry.Optimum,
            IsCentred = known.IsCentred || entry.IsCentred,
            IsConstrained = !problem.Constraints.IsEmpty,
            MaxEvaluations = limits.BudgetFor(problem),
            TimeLimit = entry.TimeLimit,
        };
        return (facts with { Target = TargetOf(entry, facts) }, problem);
    }

    private static double? TargetOf(StudyProblem entry, ProblemFacts problem)
    {
        if (entry.TargetError is not { } error) return entry.Target;
        if (entry.Target is not null) throw new InputException("Give 'target' or 'target-error', not both.");
        if (problem.Optimum is not { } optimum)
            throw new InputException(
                $"'target-error' needs the optimum of {problem}, which is not known. " +
                "Give its 'optimum' in a study file, or use 'target'.");

        // The sum may round away from the optimum, and a run that stopped there would not count as a success.
        var isMinimized = problem.Goal == Goal.Minimize;
        var target = isMinimized ? optimum + error : optimum - error;
        if (problem.ErrorOf(target) <= error) return target;
        return isMinimized ? Math.BitDecrement(target) : Math.BitIncrement(target);
    }

    private (ProblemFacts, Problem) FromFile(StudyProblem entry, string path)
    {
        var file = ProblemFile.Load(path);
        if (file.Problem.Objective is IDisposable program) programs.Add(program);
        return Describe(entry, file.Problem, new()
        {
            Name = Path.GetFileName(path),
            Dimension = file.Problem.Variables.Length,
            Origin = ProblemOrigin.File,
            Fingerprint = file.ContentHash,
            Source = Path.GetFullPath(path),
        });
    }

    private IEnumerable<(ProblemFacts, Problem)> BuiltIn(StudyProblem entry)
    {
        var benchmarks = BenchmarkCatalog.Select(entry.Name);
        if (entry.Label is not null || entry.Optimum is not null)
            throw new InputException($"'{entry.Name}' is built in, so it takes no 'label' and no 'optimum'.");

        var sizes = benchmarks.Select(benchmark => (
            Benchmark: benchmark,
            Dimensions: entry.Dimensions.Count == 0 || benchmark.Dimensions.IsFixed
                ? [benchmark.Dimensions.Default]
                : entry.Dimensions,
            Instances: entry.Instances.Count == 0 || !benchmark.HasInstance(1)
                ? [benchmark.DefaultInstance]
                : entry.Instances));
        if ((count += sizes.Sum(size => (long)size.Dimensions.Count * size.Instances.Count)) > StudyRules.MostProblems)
            throw new InputException(
                $"The study has more than the limit of {StudyRules.MostProblems} problems, " +
                "counting each dimension and instance.");

        return
            from size in sizes
            from dimension in size.Dimensions
            from number in size.Instances
            let instance = size.Benchmark.Create(dimension, number, dataFolder)
            select Describe(entry, instance.Problem, new()
            {
                Name = size.Benchmark.Name,
                Dimension = dimension,
                Instance = number,
                Origin = instance.IsOfficial ? ProblemOrigin.Official : ProblemOrigin.Generated,
                Optimum = double.IsFinite(instance.OptimalValue) ? instance.OptimalValue : null,
                IsCentred = instance.IsCentred,
            });
    }
}
