using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>A view of a complex matrix as two real ones of one size, so that the real kernels serve it without shuffling.</summary>
internal readonly struct ComplexMatrix
{
    [MethodImpl(Compile.Inline)]
    public ComplexMatrix(Matrix real, Matrix imaginary)
    {
        Shape.Require(real.Rows == imaginary.Rows && real.Columns == imaginary.Columns);
        (Real, Imaginary) = (real, imaginary);
    }

    public Matrix Real { get; }

    public Matrix Imaginary { get; }

    public int Rows => Real.Rows;

    public int Columns => Real.Columns;

    public Complex this[int row, int column]
    {
        [MethodImpl(Compile.Inline)]
        get => new(Real[row, column], Imaginary[row, column]);
        [MethodImpl(Compile.Inline)]
        set => (Real[row, column], Imaginary[row, column]) = (value.Real, value.Imaginary);
    }

    /// <summary>A matrix of zeros, in the workspace's current scope.</summary>
    public static ComplexMatrix New(int rows, int columns, Workspace workspace) =>
        new(workspace.NewMatrix(rows, columns), workspace.NewMatrix(rows, columns));

    [MethodImpl(Compile.Inline)]
    public ComplexVector Column(int column) => new(Real.Column(column), Imaginary.Column(column));

    /// <inheritdoc cref="Matrix.Block"/>
    [MethodImpl(Compile.Inline)]
    public ComplexMatrix Block(int row, int column, int rows, int columns) =>
        new(Real.Block(row, column, rows, columns), Imaginary.Block(row, column, rows, columns));

    /// <inheritdoc cref="Matrix.From"/>
    [MethodImpl(Compile.Inline)]
    public ComplexMatrix From(int row, int column) => Block(row, column, Rows - row, Columns - column);

    public void CopyTo(in ComplexMatrix target)
    {
        Real.CopyTo(target.Real);
        Imaginary.CopyTo(target.Imaginary);
    }

    /// <summary>this -= left right, in four real products. Three would do, but would lose the accuracy of a small part.</summary>
    public void SubtractProduct(in ComplexMatrix left, in ComplexMatrix right, Workspace workspace)
    {
        Kernels kernels = workspace.Kernels;
        kernels.AddProduct(-1, left.Real, transposed: false, right.Real, Real, workspace);
        kernels.AddProduct(1, left.Imaginary, transposed: false, right.Imaginary, Real, workspace);
        kernels.AddProduct(-1, left.Imaginary, transposed: false, right.Real, Imaginary, workspace);
        kernels.AddProduct(-1, left.Real, transposed: false, right.Imaginary, Imaginary, workspace);
    }
}

/// <summary>A view of a complex vector as two real ones of one length.</summary>
internal readonly ref struct ComplexVector
{
    [MethodImpl(Compile.Inline)]
    public ComplexVector(Span<double> real, Span<double> imaginary)
    {
        Shape.Require(real.Length == imaginary.Length);
        Real = real;
        Imaginary = imaginary;
    }

    public Span<double> Real { get; }

    public Span<double> Imaginary { get; }

    public int Length => Real.Length;

    public Complex this[int index]
    {
        [MethodImpl(Compile.Inline)]
        get => new(Real[index], Imaginary[index]);
        [MethodImpl(Compile.Inline)]
        set => (Real[index], Imaginary[index]) = (value.Real, value.Imaginary);
    }

    /// <summary>A vector of zeros, in the workspace's current scope.</summary>
    public static ComplexVector New(int length, Workspace workspace) =>
        new(workspace.NewVector(length).Span, workspace.NewVector(length).Span);

    [MethodImpl(Compile.Inline)]
    public ComplexVector Slice(int start, int length) => new(Real.Slice(start, length), Imaginary.Slice(start, length));

    public void Clear()
    {
        Real.Clear();
        Imaginary.Clear();
    }

    /// <summary>this += factor x.</summary>
    public void Add(Complex factor, ComplexVector x, Kernels kernels)
    {
        kernels.Axpy(factor.Real, x.Real, Real);
        kernels.Axpy(-factor.Imaginary, x.Imaginary, Real);
        kernels.Axpy(factor.Real, x.Imaginary, Imaginary);
        kernels.Axpy(factor.Imaginary, x.Real, Imaginary);
    }

    /// <summary>Σ conj(this) x.</summary>
    public Complex ConjugateDot(ComplexVector x, Kernels kernels) => new(
        kernels.Dot(Real, x.Real) + kernels.Dot(Imaginary, x.Imaginary),
        kernels.Dot(Real, x.Imaginary) - kernels.Dot(Imaginary, x.Real));
}
