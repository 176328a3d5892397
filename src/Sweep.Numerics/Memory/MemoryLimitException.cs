namespace Sweep.Numerics;

/// <summary>A job needs more memory than its <see cref="Workspace"/> allows. Thrown before the memory is taken.</summary>
public sealed class MemoryLimitException : Exception
{
    internal MemoryLimitException(string message, double bytesWanted)
        : base(message) => BytesWanted = bytesWanted;

    /// <summary>What the workspace would have held in all.</summary>
    internal double BytesWanted { get; }
}
