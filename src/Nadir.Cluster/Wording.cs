namespace Nadir.Cluster;

internal static class Wording
{
    public static string Slots(int count) => count == 1 ? "1 slot" : $"{count} slots";
}
