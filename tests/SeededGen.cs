using CsCheck;

namespace Sweep;

/// <summary>CsCheck's own seed fixes only the first sample. This fixes them all, so that every run is alike.</summary>
internal static class SeededGen
{
    public static Gen<T> Seeded<T>(this Gen<T> inner, string seed) => new Fixed<T>(inner, PCG.Parse(seed));

    private sealed class Fixed<T>(Gen<T> inner, PCG stream) : Gen<T>
    {
        public override T Generate(PCG pcg, Size? min, out Size size)
        {
            lock (stream)
            {
                return inner.Generate(stream, min, out size);
            }
        }
    }
}
