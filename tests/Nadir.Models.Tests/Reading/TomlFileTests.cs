using Nadir.Models.Reading;

namespace Nadir.Models.Tests.Reading;

public class TomlFileTests
{
    [Fact]
    public void Values_know_their_lines_and_keep_their_order()
    {
        var root = TomlFile.Parse(
            "z = 1e3\nlist = [\n  'a',\n  \"b\\u00e9\",\n]\n[t]\nr.min = 1\nq = true\nr.max = 2.5\n", "f.toml");

        Assert.Equal(["z", "list", "t"], root.Values.Select(value => value.Key));
        Assert.Equal(1000, root["z"].AsWhole());
        Assert.Equal([("a", 3), ("bé", 4)], root["list"].AsList().Select(item => (item.AsText(), item.Place.Line)));
        Assert.Equal([1, 2.5], root["t"].AsTable()["r"].AsTable().Values.Select(value => value.AsNumber()));
    }

    [Fact]
    public void Pasted_spaces_and_minus_signs_are_made_plain_outside_texts()
    {
        var root = TomlFile.Parse("b = \"\\\"−\u00A0\" # it's\nc = '''\nit's −'''\na\u00A0=\u00A0[−5, 1e−3]", "f");

        Assert.Equal([-5, 0.001], root["a"].AsList().Select(item => item.AsNumber()));
        Assert.Equal(("\"−\u00A0", "it's −"), (root["b"].AsText(), root["c"].AsText()));
    }

    [Theory]
    [InlineData("a = 1\nb = \n", "f.toml, line 2: This is not valid TOML")]
    [InlineData("a = 1\n\na = 2", "line 3")]
    [InlineData("a = {x = 1}\na = {y = 2}", "line 2")]
    [InlineData("a = “x”", "straight quotes")]
    [InlineData("a = \"C:\\data\\x.csv\"", "Windows path")]
    [InlineData("a = x^2", "other text goes in quotes")]
    [InlineData("a = 30s", "other text goes in quotes")]
    [InlineData("a = [-pi, pi]", "other text goes in quotes")]
    [InlineData("a = { min = .5, max = 1e3, log = true }", "a digit on each side")]
    [InlineData("a = True", "small letters")]
    [InlineData("τ = 1", "goes in quotes")]
    [InlineData("\nsede = 1", "f.toml, line 2: Unknown key 'sede'. Did you mean 'seed'?")]
    [InlineData("seed = 1.5", "line 1: 'seed' must be a whole number, not 1.5.")]
    [InlineData("seed = -1", "'seed' must be from 0 to 9, not -1.")]
    [InlineData("seed = 2020-01-01", "not a date")]
    [InlineData("", "f.toml: The key 'seed' is missing.")]
    public void A_fault_is_named_with_its_line(string text, string expected) =>
        Assert.Contains(
            expected,
            Assert.Throws<InputException>(
                () => TomlFile.Parse(text, "f.toml").AllowOnly("a", "seed").Require("seed").AsWhole(0, 9)).Message);

    [Theory]
    [InlineData("a = ", "[")]
    [InlineData("a = ", "{b = ")]
    [InlineData("", "a.")]
    [InlineData("[", "a.")]
    public void Endless_nesting_is_refused(string start, string repeated) =>
        Assert.Throws<InputException>(
            () => TomlFile.Parse(start + string.Concat(Enumerable.Repeat(repeated, 100_000)) + "z = 1", "f"));
}
