using Nadir.Suites.Data;
using static System.FormattableString;

namespace Nadir.Suites;

/// <summary>A built-in problem, from which instances of any of its dimensions are made.</summary>
public sealed class Benchmark
{
    private readonly Instances instances;
    private readonly Func<InstanceKey, Definition> define;

    internal Benchmark(
        string name, string title, string source, Dimensions dimensions, Instances instances,
        Func<InstanceKey, Definition> define)
    {
        (Name, Title, Source, Dimensions) = (name, title, source, dimensions);
        (this.instances, this.define) = (instances, define);
        DefaultInstance = FirstInstance;
    }

    /// <summary>The full name, such as <c>cec2017/f5</c>.</summary>
    public string Name { get; }

    /// <summary>The name of its suite.</summary>
    public string Suite => Name[..Name.IndexOf('/')];

    /// <summary>What it is, in a few words.</summary>
    public string Title { get; }

    /// <summary>The publication to cite.</summary>
    public string Source { get; }

    /// <summary>The numbers of variables it may have.</summary>
    public Dimensions Dimensions { get; }

    /// <summary>The instance used when none is asked for.</summary>
    public int DefaultInstance { get; internal init; }

    internal string InstancesInWords => instances switch
    {
        Instances.One => "0",
        Instances.Seeded => "1 and up",
        _ => "0, and 1 and up (generated, not official)",
    };

    private int FirstInstance => instances == Instances.Seeded ? 1 : 0;

    /// <summary>Whether it has an instance with that number.</summary>
    public bool HasInstance(int instance) => instances == Instances.One ? instance == 0 : instance >= FirstInstance;

    /// <summary>Whether that instance is the published one, so that results compare with the literature.</summary>
    public bool IsOfficial(int instance) => HasInstance(instance) && (instance == 0 || instances == Instances.Seeded);

    /// <summary>Makes an instance. Its problem may be evaluated from many threads at once.</summary>
    /// <param name="dimension">The number of variables; by default <see cref="Dimensions.Default"/>.</param>
    /// <param name="instance">By default <see cref="DefaultInstance"/>.</param>
    /// <param name="dataFolder">
    /// The folder that holds <c>&lt;suite&gt;/data</c>; by default <c>NADIR_DATA</c>, else the user's own.
    /// </param>
    /// <exception cref="MissingDataException">The instance needs official data that is not installed.</exception>
    /// <exception cref="InputException">There is no such dimension or instance, or the data is damaged.</exception>
    public BenchmarkInstance Create(int? dimension = null, int? instance = null, string? dataFolder = null)
    {
        var key = new InstanceKey(
            dimension ?? Dimensions.Default, instance ?? DefaultInstance, new DataStore(dataFolder));
        if (!Dimensions.Contains(key.Dimension))
            throw new InputException(Invariant($"{Name} has no dimension {key.Dimension}. It has: {Dimensions}."));
        if (!HasInstance(key.Instance))
            throw new InputException(Invariant($"{Name} has no instance {key.Instance}. It has: {InstancesInWords}."));
        return new BenchmarkInstance(this, key.Instance, define(key));
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
