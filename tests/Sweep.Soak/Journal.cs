namespace Sweep.Soak;

internal static class Journal
{
    /// <summary>Stamped by the clock, so that a line can be found in the roles' own logs.</summary>
    public static void Say(string line) => Console.WriteLine($"{DateTime.Now:HH:mm:ss} {line}");
}
