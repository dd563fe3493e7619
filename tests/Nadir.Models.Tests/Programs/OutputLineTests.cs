using System.Text;
using Nadir.Models.Programs;

namespace Nadir.Models.Tests.Programs;

public class OutputLineTests
{
    [Theory]
    [InlineData("1.5", 1.5)]
    [InlineData("meshing 3\nsolving 4\n  -2.5e-3  \n\n \n", -0.0025)]
    [InlineData("\uFEFF7\r\n", 7)]
    [InlineData("10%\r50%\r+.5\n", 0.5)]
    [InlineData("   0.15000D+04\n", 1500)]
    [InlineData("nan", double.NaN)]
    [InlineData("-nan(ind)", double.NaN)]
    [InlineData("-inf", double.NaN)]
    [InlineData("1e999", double.NaN)]
    public void A_number_on_the_last_line_is_the_output(string printed, double expected) =>
        Assert.Equal([new("output", expected)], Parse(printed).Outputs);

    [Fact]
    public void An_object_gives_its_numbers_and_may_hold_what_Python_writes_for_NaN()
    {
        var reply = Parse(
            """{"a": 1, "note": "x", "b": NaN, "c": -Infinity, "d": null, "ok": true, "all": [NaN, 2], "a": 3}""");
        Assert.Equal(
            [new("a", 3), new("b", double.NaN), new("c", double.NaN), new("d", double.NaN), new("ok", 1)],
            reply.Outputs);
    }

    [Theory]
    [InlineData(" \n", "printed nothing")]
    [InlineData("3\ndone", "'done'")]
    [InlineData("1,5", "decimals with a point")]
    [InlineData("{\n  \"a\": 1\n}", "on one line")]
    [InlineData("1 2", "neither a number")]
    [InlineData("12\0", "neither a number")]
    [InlineData("[1]", "neither a number")]
    [InlineData("{'a': 1}", "neither a number")]
    [InlineData("""{"a": 1} {"a": 2}""", "neither a number")]
    public void Anything_else_is_a_failure_that_says_why(string printed, string cause) =>
        Assert.Contains(cause, Parse(printed).Failure);

    [Fact]
    public void The_end_of_an_overlong_line_is_not_taken_for_the_answer() =>
        Assert.Contains("longer than", Parse(new string('0', OutputLine.MostBytes) + "1").Failure);

    [Fact]
    public void Damaged_output_gives_numbers_or_a_short_cause()
    {
        var (random, answers) = (new Random(1), 0);
        byte[][] samples =
        [
            "log\n-1.25e3\n"u8.ToArray(),
            """{"drag": 0.25, "lift": NaN, "mesh": {"cells": [1, 2]}, "é": "x"}"""u8.ToArray(),
        ];
        for (var i = 0; i < 4000; i++)
        {
            var reply = OutputLine.ParseLast(Mutator.Mutate(samples[i % 2], random));
            Assert.DoesNotContain(reply.Outputs, output => double.IsInfinity(output.Value));
            if (reply.Failure is null) answers++;
            else Assert.True(
                reply.Outputs is [] && reply.Failure.Length < 250 && !reply.Failure.Any(char.IsControl), reply.Failure);
        }

        Assert.InRange(answers, 200, 3800);
    }

    private static Reply Parse(string printed) => OutputLine.ParseLast(Encoding.UTF8.GetBytes(printed));
}
