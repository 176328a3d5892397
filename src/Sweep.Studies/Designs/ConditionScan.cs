using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Sweep.Modeling.Formulas;
using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs;

/// <summary>Puts a condition to every combination of some factors, a chunk at a time and on all cores.</summary>
internal static class ConditionScan
{
    private const int Chunk = 1 << 12;

    /// <summary>A factor of up to this many values is worked out once, and then copied from.</summary>
    private const int MostTabulated = 1 << 20;

    /// <summary>An aggregator reads a study again whenever it is submitted, so the last scan is kept.</summary>
    private static Tuple<UInt128, RankedBits>? last;

    public static RankedBits Run(Formula condition, IReadOnlyList<Factor> factors, IReadOnlyList<DerivedParameter> derived)
    {
        string[] formulas = [condition.ToString(), .. derived.Select(each => $"{each.Name}={each.Formula}\n")];
        var identity = StudyIdentity.Hash(StudyIdentity.Join("\n", [formulas, .. factors.Select(factor => factor.Identity)]));
        return last is { } known && known.Item1 == identity ? known.Item2 : (last = new(identity, Scan(condition, factors, derived))).Item2;
    }

    private static RankedBits Scan(Formula condition, IReadOnlyList<Factor> factors, IReadOnlyList<DerivedParameter> derived)
    {
        long count = (long)Design.Size(factors);
        ulong[] words = new ulong[(count + 63) / 64];
        Table?[] tabulated = [.. factors.Select(Tabulate)];
        ColumnInfo[] schema = [.. factors.SelectMany(factor => factor.Columns), .. derived.Select(each => each.Parameter.Column)];
        (Table Points, double[] Truth, long[] Levels) Scratch() => (Table.OfNulls(schema, Chunk), new double[Chunk], new long[Chunk]);

        Parallel.For(0, (count + Chunk - 1) / Chunk, Scratch, (chunk, _, scratch) =>
        {
            long first = chunk * Chunk, stride = count;
            foreach (var (factor, table) in factors.Zip(tabulated))
            {
                stride /= factor.Levels;
                Fill(factor, table, first, stride, scratch.Levels, scratch.Points);
            }

            foreach (var each in derived)
            {
                each.Formula.Fill(scratch.Points, scratch.Points[each.Name]);
            }

            condition.Fill(scratch.Points, new Column(new ColumnInfo("where", ColumnType.Boolean), scratch.Truth));
            scratch.Truth.AsSpan((int)Math.Min(Chunk, count - first)).Clear();
            Pack(scratch.Truth, words.AsSpan((int)(first / 64)));
            return scratch;
        }, _ => { });
        return new RankedBits(words);
    }

    private static Table? Tabulate(Factor factor)
    {
        if (factor.Levels * factor.Columns.Count > MostTabulated)
        {
            return null;
        }

        var table = Table.OfNulls(factor.Columns, (int)factor.Levels);
        factor.Fill([.. Enumerable.Range(0, table.RowCount).Select(level => (long)level)], table);
        return table;
    }

    private static void Fill(Factor factor, Table? tabulated, long first, long stride, long[] levels, Table points)
    {
        if (tabulated is null)
        {
            for (long row = 0, count = factor.Levels; row < Chunk; row++)
            {
                levels[row] = (first + row) / stride % count;
            }

            factor.Fill(levels, points);
        }

        foreach (var column in tabulated?.Columns ?? [])
        {
            if (column.IsText)
            {
                Repeat(column.Texts, first, stride, points[column.Name].Texts);
            }
            else
            {
                Repeat(column.Numbers, first, stride, points[column.Name].Numbers);
            }
        }
    }

    /// <summary>A stretch of the endless sequence in which each value stands <paramref name="stride"/> times running.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Repeat<T>(T[] values, long first, long stride, T[] target)
    {
        int level = (int)(first / stride % values.Length);
        long left = stride - first % stride;
        for (int row = 0, run; row < target.Length; row += run)
        {
            run = (int)Math.Min(stride == 1 ? values.Length - level : left, target.Length - row);
            if (stride == 1)
            {
                Array.Copy(values, level, target, row, run);
                level = 0;
            }
            else
            {
                target.AsSpan(row, run).Fill(values[level]);
                (level, left) = (level + 1 == values.Length ? 0 : level + 1, stride);
            }
        }
    }

    /// <summary>A bit for each number that is neither 0 nor NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Pack(double[] truth, Span<ulong> words)
    {
        for (int word = 0; word < Math.Min(words.Length, Chunk / 64); word++)
        {
            ulong bits = 0;
            for (int bit = 0; bit < 64; bit += 2)
            {
                var holds = Vector128.GreaterThan(Vector128.Abs(Vector128.Create(truth, word * 64 + bit)), Vector128<double>.Zero);
                bits |= (ulong)holds.ExtractMostSignificantBits() << bit;
            }

            words[word] = bits;
        }
    }
}
