using Nadir.Lab.Papers;
using Nadir.Lab.Statistics;

namespace Nadir.Lab.Tests.Papers;

public class JudgeTests
{
    [Theory]
    [InlineData("1.72E+03", 1720, 5)]
    [InlineData("543E+08", 5.43e10, 5e7)]
    [InlineData("-2857.58", -2857.58, 0.005)]
    [InlineData("150", 150, 0.5)]
    [InlineData("0.00E+00", 0, 0)]
    public void Rounding_is_half_a_unit_of_the_last_printed_digit(string text, double mean, double rounding)
    {
        var figure = PrintedFigure.Parse(text);
        Assert.Equal(mean, figure.Mean);
        Assert.Equal(rounding, figure.Rounding, 1e-12 * rounding);
    }

    // Thirty runs at ±1 and a printed sd of 1 give a standard error of 0.2604. With 58 degrees of freedom p = 0.003
    // at t = 3.098, which is a gap of 0.807.
    [Theory]
    [InlineData("10.000", 10.79, Verdict.Holds)]
    [InlineData("10.000", 10.82, Verdict.Worse)]
    [InlineData("10.000", 9.18, Verdict.Better)]
    [InlineData("10", 11.29, Verdict.Holds)]
    [InlineData("10", 11.32, Verdict.Worse)]
    public void A_mean_differs_beyond_rounding_and_three_standard_errors(string printed, double ours, Verdict verdict)
    {
        var runs = Enumerable.Range(0, 30).Select(i => ours + (i % 2 == 0 ? 1 : -1));
        Assert.Equal(verdict, VerdictOn(printed, "1", [.. runs]));
    }

    [Fact]
    public void A_stalled_run_does_not_hide_that_all_others_miss() =>
        Assert.Equal(Verdict.Worse, VerdictOn("1.0E-04", "1E-06", 3, 4, 5, 6, 1e6));

    [Fact]
    public void A_stalled_run_alone_is_no_miss()
    {
        Assert.Equal(Verdict.Holds, VerdictOn("1.0E-04", "1E-06", 1e-4, 1e-4, 1e-4, 1e-4, 1e6));
        Assert.Equal(Verdict.Holds, VerdictOn("1.0E-04", "1E-06", 1e-4, 1e6));
    }

    [Fact]
    public void A_greater_mean_is_never_called_better() =>
        Assert.Equal(Verdict.Holds, VerdictOn("1.0E-04", "1E-06", 1e-6, 1e-6, 1e-6, 1e-6, 1));

    [Fact]
    public void Errors_below_the_floor_are_equal() =>
        Assert.Equal(Verdict.Holds, VerdictOn("2.59E-43", "1.04E-43", 1e-53, 1e-12));

    [Fact]
    public void Figures_without_any_spread_still_differ() =>
        Assert.Equal(Verdict.Worse, VerdictOn("0.00E+00", "0.00E+00", 1, 1));

    [Fact]
    public void Our_spread_stands_in_for_one_that_is_not_printed()
    {
        Assert.Equal(Verdict.Holds, VerdictOn("613", null, 600, 620, 640));
        Assert.Equal(Verdict.Worse, VerdictOn("613", null, 619, 620, 621));
    }

    [Fact]
    public void A_run_without_a_value_is_worse() => Assert.Equal(Verdict.Worse, VerdictOn("1", "1", 1, double.NaN));

    [Theory]
    [InlineData(0.5, Verdict.Worse)]
    [InlineData(1, Verdict.Holds)]
    [InlineData(20.5, Verdict.Better)]
    public void A_single_result_holds_within_the_range_of_our_runs(double printed, Verdict verdict) =>
        Assert.Equal(verdict, Judge.Single(printed, new(Enumerable.Range(1, 20).Select(i => 1.0 * i))).Verdict);

    [Fact]
    public void A_few_runs_cannot_refute_a_single_result() =>
        Assert.Equal(Verdict.NotComparable, Judge.Single(0.5, new Summary([1, 2, 3])).Verdict);

    private static Verdict VerdictOn(string mean, string? spread, params double[] ours) =>
        Judge.Mean(PrintedFigure.Parse(mean, spread), 30, new Summary(ours)).Verdict;
}
