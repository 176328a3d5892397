using System.Globalization;
using System.Numerics;

namespace Sweep.Studies.Designs.Sampling;

/// <summary>
/// Sobol's sequence, with the direction numbers of Joe and Kuo, "Constructing Sobol sequences with better two-dimensional projections".
/// </summary>
internal static class SobolSequence
{
    public const int Dimensions = 256;
    private const int Digits = 32;

    private static readonly uint[][] Directions = ReadDirections();

    /// <summary>One coordinate of a point, times 2^32. The points come in Gray-code order.</summary>
    public static uint Plain(long index, int dimension)
    {
        uint[] directions = Directions[dimension];
        uint digits = 0;
        for (long gray = index ^ (index >> 1); gray != 0; gray &= gray - 1)
        {
            digits ^= directions[BitOperations.TrailingZeroCount(gray)];
        }

        return digits;
    }

    /// <summary>
    /// Owen's nested scrambling: each digit is flipped by a coin that the digits before it choose, which keeps the balance.
    /// </summary>
    public static double Scrambled(long index, int dimension, RandomKey key)
    {
        // The leading 1 tells prefixes of different lengths apart.
        long path = (1L << Digits) | Plain(index, dimension);
        ulong flips = 0;
        for (int below = Digits; below > 0; below--)
        {
            flips = (flips << 1) | (key[path >> below].Bits >> 63);
        }

        return RandomKey.ToUnit((((ulong)path ^ flips) << Digits) | (key[path].Bits >> Digits));
    }

    private static uint[][] ReadDirections()
    {
        using var text = new StreamReader(typeof(SobolSequence).Assembly.GetManifestResourceStream("sobol-direction-numbers.txt")!);
        var rows = text.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#')
            .Select(line => Array.ConvertAll(line.Split(' '), number => uint.Parse(number, CultureInfo.InvariantCulture)));
        return [[.. Enumerable.Range(1, Digits).Select(digit => 1u << (Digits - digit))], .. rows.Select(row => Extend(row[2], row[3..]))];
    }

    /// <summary>v(i) = a(1)·v(i-1) ⊕ ... ⊕ a(s-1)·v(i-s+1) ⊕ v(i-s) ⊕ v(i-s)/2^s, for a polynomial of degree s.</summary>
    private static uint[] Extend(uint coefficients, uint[] initial)
    {
        int degree = initial.Length;
        uint[] v = new uint[Digits];
        for (int i = 0; i < Digits; i++)
        {
            v[i] = i < degree ? initial[i] << (Digits - 1 - i) : v[i - degree] ^ (v[i - degree] >> degree);
            for (int k = 1; i >= degree && k < degree; k++)
            {
                v[i] ^= ((coefficients >> (degree - 1 - k)) & 1) * v[i - k];
            }
        }

        return v;
    }
}
