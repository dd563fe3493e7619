namespace Nadir.Models.Reading;

/// <summary>Where in a user's file something was written. Line 0 stands for the whole file.</summary>
internal sealed record Place(string File, int Line = 0)
{
    public InputException Error(string cause, Exception? inner = null) => new($"{this}: {cause}", inner);

    /// <summary>Calls code that knows nothing of files, and puts this place in front of its refusal.</summary>
    public T Blame<T>(Func<T> make)
    {
        try
        {
            return make();
        }
        catch (InputException refusal)
        {
            throw Error(refusal.Message, refusal);
        }
    }

    public override string ToString() => Line > 0 ? $"{File}, line {Line}" : File;
}
