namespace Sweep.Studies.Designs;

internal enum DesignKind
{
    Grid,
    Zip,
    Cases,
    Random,
    Lhs,
    Sobol,
    Saltelli,
    Morris,
}

/// <summary>The <c>design</c> section, with its defaults filled in. <c>Levels</c> is for Morris, and <c>File</c> for cases.</summary>
internal sealed record DesignChoice(DesignKind Kind, int Samples = 0, int Seed = 0, int Levels = 0, string? File = null)
{
    public bool IsSampling => Kind >= DesignKind.Random;
}
