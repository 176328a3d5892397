namespace Sweep.Numerics;

/// <summary>A job needs more memory than its <see cref="Workspace"/> allows. Thrown before the memory is taken.</summary>
public sealed class MemoryLimitException : Exception
{
    internal MemoryLimitException(string message)
        : base(message)
    {
    }
}
