namespace Nadir.Lab.Statistics;

/// <summary>The outcome of a statistical test.</summary>
/// <param name="Statistic">The test's statistic, which its method describes.</param>
/// <param name="P">
/// The chance of so extreme a statistic if nothing differs. Two-sided where there are two sides.
/// </param>
public readonly record struct TestOutcome(double Statistic, double P);
