using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sweep.Numerics;

/// <summary>A view of a dense matrix, stored column by column. A copy of the view shares its entries.</summary>
internal readonly struct Matrix
{
    private readonly double[] entries;
    private readonly int offset;

    /// <summary>Views an array that holds the columns one after another.</summary>
    public Matrix(double[] entries, int rows, int columns)
        : this(entries, 0, rows, columns, rows)
    {
    }

    /// <summary>Views part of an array, in which the columns start <paramref name="stride"/> entries apart.</summary>
    public Matrix(double[] entries, int offset, int rows, int columns, int stride)
    {
        long end = offset + (columns == 0 ? 0 : (long)(columns - 1) * stride + rows);
        Shape.Require((offset | rows | columns) >= 0 && stride >= rows && end <= entries.Length);
        (this.entries, this.offset, Rows, Columns, Stride) = (entries, offset, rows, columns, stride);
    }

    [MethodImpl(Compile.Inline)]
    private Matrix(in Matrix whole, int offset, int rows, int columns) =>
        (entries, this.offset, Rows, Columns, Stride) = (whole.entries, offset, rows, columns, whole.Stride);

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>The distance from an entry to its neighbour on the right.</summary>
    public int Stride { get; }

    public ref double this[int row, int column]
    {
        [MethodImpl(Compile.Inline)]
        get
        {
            Shape.Require((uint)row < (uint)Rows && (uint)column < (uint)Columns);
            return ref Unsafe.Add(ref GetPinnableReference(), column * Stride + row);
        }
    }

    [MethodImpl(Compile.Inline)]
    public Span<double> Column(int column)
    {
        Shape.Require((uint)column < (uint)Columns);
        return MemoryMarshal.CreateSpan(ref Unsafe.Add(ref GetPinnableReference(), column * Stride), Rows);
    }

    /// <summary>The view of a rectangle, given its top left corner and its size.</summary>
    [MethodImpl(Compile.Inline)]
    public Matrix Block(int row, int column, int rows, int columns)
    {
        Shape.Require((row | column | rows | columns) >= 0 && rows <= Rows - row && columns <= Columns - column);
        return new Matrix(this, columns == 0 ? offset : offset + column * Stride + row, rows, columns);
    }

    /// <summary>The view of everything from an entry down and to the right.</summary>
    [MethodImpl(Compile.Inline)]
    public Matrix From(int row, int column) => Block(row, column, Rows - row, Columns - column);

    public void Clear()
    {
        for (int column = 0; column < Columns; column++)
        {
            Column(column).Clear();
        }
    }

    public void CopyTo(Matrix target)
    {
        Shape.Require(target.Rows == Rows && target.Columns == Columns);
        for (int column = 0; column < Columns; column++)
        {
            Column(column).CopyTo(target.Column(column));
        }
    }

    /// <summary>The first entry, for the <c>fixed</c> statement.</summary>
    [MethodImpl(Compile.Inline)]
    public ref double GetPinnableReference() => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(entries), offset);
}
