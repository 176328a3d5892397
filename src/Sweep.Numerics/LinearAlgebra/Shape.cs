using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>Checks sizes and indices before they reach loops that use pointers.</summary>
internal static class Shape
{
    [MethodImpl(Compile.Inline)]
    public static void Require(bool fits, [CallerArgumentExpression(nameof(fits))] string condition = "")
    {
        if (!fits)
        {
            Throw(condition);
        }
    }

    [DoesNotReturn]
    private static void Throw(string condition) => throw new ArgumentException($"A size or index does not satisfy {condition}.");
}
