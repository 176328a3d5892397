namespace Sweep.Studies;

/// <summary>The limits on a study. Input past one is refused before time or memory is spent on it.</summary>
internal static class Limits
{
    public const int StudyBytes = 4 << 20;
    public const int CasesBytes = 256 << 20;
    public const int Nesting = 64;
    public const int Parameters = 256;
    public const long Jobs = 100_000_000;
}
