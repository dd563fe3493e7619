namespace Nadir.Lab.Reports;

/// <summary>How a <see cref="StudyReport"/> judges the runs.</summary>
public sealed record ReportOptions
{
    /// <summary>The label of the algorithm that the tables test the others against. By default, the leader.</summary>
    public string? Reference { get; init; }

    /// <summary>
    /// An error up to this counts as zero, and the run as a success. By default 1e-8, as in CEC and COCO.
    /// </summary>
    public double Tolerance { get; init => field = Require.AtLeast(value, 0); } = 1e-8;
}
