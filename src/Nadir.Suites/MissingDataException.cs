namespace Nadir.Suites;

/// <summary>
/// An official instance needs data that is not installed. The message gives the command that installs it.
/// </summary>
public sealed class MissingDataException : InputException
{
    internal MissingDataException(string suite, string message)
        : base(message) => Suite = suite;

    /// <summary>The name of the suite whose data is missing.</summary>
    public string Suite { get; }
}
