namespace Nadir.Models;

/// <summary>One entry of a problem file's <c>[variables]</c>: a variable, or an array of them.</summary>
/// <param name="Name">The entry's name. An array's variables are called <c>name[1]</c>, <c>name[2]</c>...</param>
/// <param name="First">The position of its first variable in <see cref="Problem.Variables"/>.</param>
/// <param name="Count">How many variables it has.</param>
/// <param name="IsArray">Whether it was given a <c>count</c>, which may be 1.</param>
internal sealed record VariableGroup(string Name, int First, int Count, bool IsArray);
