namespace Nadir.Lab.Papers;

/// <summary>The papers whose experiments can be run again.</summary>
public enum Paper
{
    /// <summary>Weighted mean of vectors (Ahmadianfar, Heidari, Noshadian, Chen and Gandomi, 2022).</summary>
    Info,

    /// <summary>Fitness dependent optimizer (Abdullah and Rashid, 2019).</summary>
    Fdo,

    /// <summary>Macroscopic indeterminacy swarm optimization (Chang and He).</summary>
    Miso,

    /// <summary>Uncertainty-principle based optimization.</summary>
    Upbo,
}
