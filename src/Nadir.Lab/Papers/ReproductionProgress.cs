namespace Nadir.Lab.Papers;

/// <summary>How a reproduction stands.</summary>
/// <param name="Store">The name of the store that is being filled, without its extension.</param>
/// <param name="Study">How that store's study stands.</param>
public readonly record struct ReproductionProgress(string Store, StudyProgress Study);
