using System.Collections.Concurrent;

namespace Nadir.Cluster.Joining;

/// <summary>Tells the user what happens in the cluster, without repeating itself. Safe on any thread.</summary>
internal sealed class Notes(Action<string>? listener)
{
    private readonly ConcurrentDictionary<string, bool> said = [];
    private readonly ConcurrentDictionary<string, string> states = [];

    // Some of the words come from peers, and must not steer the terminal.
    public void Say(string note) => listener?.Invoke(string.Concat(note.Select(c => char.IsControl(c) ? ' ' : c)));

    public void SayOnce(string note)
    {
        if (said.TryAdd(note, true)) Say(note);
    }

    /// <summary>Says how something stands, unless that was the last word on the topic.</summary>
    public void Update(string topic, string note)
    {
        if (states.GetValueOrDefault(topic) != note) Say(states[topic] = note);
    }

    /// <summary>Ends a topic; false if nothing had been said on it.</summary>
    public bool Close(string topic) => states.TryRemove(topic, out _);
}
