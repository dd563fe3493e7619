namespace Nadir;

/// <summary>
/// Input that cannot be used: a variable, a setting, a name or a file. The message names the cause and is fit to be
/// shown to the person who wrote the input.
/// </summary>
public class InputException : ArgumentException
{
    /// <summary>Creates the exception from its message and, optionally, the error behind it.</summary>
    public InputException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}
