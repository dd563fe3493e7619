using System.Runtime.ExceptionServices;

namespace Nadir.Models.Tests.ProblemFiles;

public class LimitTests
{
    [Theory]
    [InlineData("(", ")")]
    [InlineData("-", "")]
    [InlineData("1^", "")]
    [InlineData("abs(", ")")]
    [InlineData("x[", "]")]
    [InlineData("sum(", " for i in 1..1)")]
    [InlineData("sum(1 for i in 1..", ")")]
    [InlineData("if(pi > 0 and 1 + 1*", " > 0, 1, 1)")]
    public void Nesting_works_up_to_its_limit_on_a_small_stack_and_is_refused_beyond(string open, string close) =>
        OnSmallStack(() =>
    {
        string Nested(int depth) => Repeat(open, depth) + "1" + Repeat(close, depth);

        Assert.Equal(1, Parse(Nested(100)).Evaluate(1));
        Assert.Contains("limit of 100.", Refusal(Nested(101)));
        Assert.Contains("limit of 100.", Refusal(Nested(20_000)));
    });

    [Fact]
    public void A_long_sum_is_not_deep() =>
        OnSmallStack(() => Assert.Equal(5001, Parse(Repeat("x[1] + ", 5000) + "1").Evaluate(1)));

    [Fact]
    public void A_long_chain_of_definitions_that_each_use_the_next_twice_stays_small() => OnSmallStack(() =>
    {
        var chain = string.Concat(Enumerable.Range(0, 3000).Select(k => $"d{k} = '(d{k + 1} + d{k + 1})/2'\n"));
        Assert.Equal(0.25, Parse("d0", $"[define]\n{chain}d3000 = 'x[1]'").Evaluate(0.25));
    });

    [Theory]
    [InlineData("sum(x[1] for i in 1..1e12)", "limit of 10,000,000")]
    [InlineData("sum(sum(sum(1 for i in 1..6e6) for j in 1..6e6) for k in 1..6e6)", "limit of 10,000,000")]
    [InlineData("sum(1 for i in 1..1e300)", "within ±1e15")]
    public void A_loop_beyond_the_limit_is_refused(string formula, string expected) =>
        Assert.Contains(expected, Refusal(formula));

    [Fact]
    [Slow]
    public void Too_many_different_terms_are_refused() =>
        Assert.Contains("limit of 1,000,000", Refusal("sum(i*x[1] for i in 1..1e6)"));

    [Fact]
    public void Too_many_variables_are_refused() =>
        Assert.Contains("limit of 100,000", Refusal("1", "y = { min = 0, max = 1, count = 1e12 }"));

    [Fact]
    public void Too_large_a_file_is_refused() =>
        Assert.Contains("limit of 4 MiB", Refusal("1", "#" + new string('a', 4 << 20)));

    [Fact]
    public void Choices_repeated_over_a_long_array_are_refused() => Assert.Contains(
        "limit of 1,000,000",
        Refusal("1", $"y = {{ choices = [{string.Join(',', Enumerable.Range(0, 200))}], count = 90000 }}"));

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static Problem Parse(string formula, string more = "") =>
        ProblemFile.Parse($"minimize = '{formula}'\n[variables]\nx = {{ min = 0, max = 1, count = 1 }}\n{more}")
            .Problem;

    private static string Refusal(string formula, string more = "") =>
        Assert.Throws<InputException>(() => Parse(formula, more)).Message;

    // Half a megabyte is the least that any platform gives a thread.
    private static void OnSmallStack(Action test)
    {
        ExceptionDispatchInfo failure = null;
        var thread = new Thread(
            () => failure = Record.Exception(test) is { } thrown ? ExceptionDispatchInfo.Capture(thrown) : null,
            512 * 1024);
        thread.Start();
        thread.Join();
        failure?.Throw();
    }
}
