using Nadir.Models.Reading;

namespace Nadir.Models.Tests.Reading;

public class QuantityTests
{
    [Theory]
    [InlineData("30s", 30)]
    [InlineData("250ms", 0.25)]
    [InlineData(" 5 min ", 300)]
    [InlineData("1h30m", 5400)]
    [InlineData("1.5H", 5400)]
    [InlineData("2", 2)]
    public void Durations_are_read(string text, double seconds) =>
        Assert.Equal(seconds, Duration.Parse(text).TotalSeconds);

    [Theory]
    [InlineData("")]
    [InlineData("0s")]
    [InlineData("-3s")]
    [InlineData("1,5s")]
    [InlineData("1h30")]
    [InlineData("NaN")]
    [InlineData("3 weeks")]
    [InlineData("1e300")]
    public void Bad_durations_are_refused(string text) => Assert.Throws<InputException>(() => Duration.Parse(text));

    [Theory]
    [InlineData("20000", 20_000)]
    [InlineData("1.5e6", 1_500_000)]
    [InlineData("50_000", 50_000)]
    [InlineData("10000*D", 300_000)]
    [InlineData("d × 1e2", 3000)]
    public void Counts_are_read(string text, long at30) => Assert.Equal(at30, EvaluationCount.Parse(text).For(30));

    [Theory]
    [InlineData("0")]
    [InlineData("2.5")]
    [InlineData("10.000")]
    [InlineData("10,000")]
    [InlineData("D*D")]
    [InlineData("1e30")]
    public void Bad_counts_are_refused(string text) => Assert.Throws<InputException>(() => EvaluationCount.Parse(text));
}
