using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sweep.Messaging;

/// <summary>
/// A column of numbers as bytes, bit for bit. Job numbers, the slow axes of a grid and shared values come in runs that rise by 1 or 0,
/// which shrinks the messages of cheap jobs to a third. Any other column is its little-endian bits.
/// </summary>
internal static class NumberCodec
{
    private const int ShortestUsefulRun = 4;

    public static void Write(BinaryWriter writer, double[] numbers)
    {
        var runs = new List<(int Start, int Length, bool Rises)>();
        int covered = 0;
        while (covered < numbers.Length && runs.Count < numbers.Length / ShortestUsefulRun)
        {
            int level = RunLength(numbers.AsSpan(covered), rises: false), rising = RunLength(numbers.AsSpan(covered), rises: true);
            runs.Add((covered, Math.Max(level, rising), rising > level));
            covered += runs[^1].Length;
        }

        writer.Write(covered == numbers.Length);
        if (covered < numbers.Length)
        {
            writer.Write(MemoryMarshal.AsBytes(numbers.AsSpan()));
            return;
        }

        foreach (var (start, length, rises) in runs)
        {
            writer.Write(length);
            writer.Write(rises);
            writer.Write(numbers[start]);
        }
    }

    /// <exception cref="IOException">The bytes end too soon.</exception>
    /// <exception cref="ArgumentException">A run is empty or too long.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Read(BinaryReader reader, Span<double> numbers)
    {
        if (!reader.ReadBoolean())
        {
            reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(numbers));
            return;
        }

        while (!numbers.IsEmpty)
        {
            (int length, bool rises, double first) = (reader.ReadInt32(), reader.ReadBoolean(), reader.ReadDouble());
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
            numbers[..length].Fill(first);
            for (int i = 1; rises && i < length; i++)
            {
                numbers[i] = first + i;
            }

            numbers = numbers[length..];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int RunLength(ReadOnlySpan<double> numbers, bool rises)
    {
        int length = 1;
        while (length < numbers.Length
            && BitConverter.DoubleToInt64Bits(numbers[length]) == BitConverter.DoubleToInt64Bits(rises ? numbers[0] + length : numbers[0]))
        {
            length++;
        }

        return length;
    }
}
