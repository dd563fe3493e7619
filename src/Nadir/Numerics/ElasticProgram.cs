namespace Nadir.Numerics;

/// <summary>
/// A quadratic program that is always solvable: minimize ½·dᵀBd + gᵀd within bounds on d, where a row aᵀd that
/// leaves its range costs <see cref="Penalty"/> per unit. Rows and variables share one numbering, rows first.
/// </summary>
internal abstract class ElasticProgram(int variables, int rows)
{
    /// <summary>A miss of a range that counts as none, for rows of length 1 and steps up to about 1.</summary>
    protected const double Slack = 1e-16;

    private readonly LaneArray vectors = new(2, variables);

    /// <summary>Each row's a.</summary>
    public LaneArray Normals { get; } = new(rows, variables);

    public double[] Lower { get; } = new double[rows + variables];

    public double[] Upper { get; } = new double[rows + variables];

    /// <summary>
    /// Positive where the upper end of a range holds the solution back, negative where the lower end does.
    /// </summary>
    public double[] Multipliers { get; } = new double[rows + variables];

    public double Penalty { get; set; }

    public Span<double> Gradient => vectors.Values(0);

    /// <summary>The solution d.</summary>
    public Span<double> Step => vectors.Values(1);

    /// <summary>A count of the multiplications so far, which unlike a clock is the same in every run.</summary>
    public double Work { get; protected set; }

    protected int Variables => variables;

    protected int Rows => rows;

    protected Span<Lanes> StepRow => vectors[1];

    /// <summary>The value of a row, or of a variable, at <see cref="Step"/>.</summary>
    public double ValueOf(int i) => i < rows ? Kernels.Dot(Normals[i], StepRow) : Step[i - rows];

    /// <summary>Solves with a diagonal B.</summary>
    public abstract void Solve(ReadOnlySpan<double> diagonal);

    /// <summary>Updates the solution after a small change in the ranges of the rows.</summary>
    public abstract void Correct();

    protected void ClampStep()
    {
        var step = Step;
        for (var j = 0; j < step.Length; j++)
            step[j] = double.IsNaN(step[j]) ? 0 : Math.Min(Math.Max(step[j], Lower[rows + j]), Upper[rows + j]);
    }
}
