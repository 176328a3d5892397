namespace Sweep.Numerics;

/// <summary>Matrix products. A result must not overlap a factor.</summary>
internal static class Products
{
    /// <summary>result = left right.</summary>
    public static void Multiply(Matrix left, Matrix right, Matrix result, Workspace workspace)
    {
        result.Clear();
        workspace.Kernels.AddProduct(1, left, transposed: false, right, result, workspace);
    }

    /// <summary>result = left' right.</summary>
    public static void MultiplyTransposed(Matrix left, Matrix right, Matrix result, Workspace workspace)
    {
        result.Clear();
        workspace.Kernels.AddProduct(1, left, transposed: true, right, result, workspace);
    }

    /// <summary>result -= left right.</summary>
    public static void Subtract(Matrix left, Matrix right, Matrix result, Workspace workspace) =>
        workspace.Kernels.AddProduct(-1, left, transposed: false, right, result, workspace);

    /// <summary>result = matrix vector.</summary>
    public static void Multiply(Matrix matrix, ReadOnlySpan<double> vector, Span<double> result)
    {
        result.Clear();
        Kernels.Widest.AddProduct(1, matrix, vector, result);
    }
}
