namespace Sweep.Analysis.Convergence;

/// <summary>The model f = limit + C·exp(-p·x), where x is ln n for algebraic convergence and n for geometric.</summary>
internal sealed record Law(ConvergenceKind Kind, bool IsStepSize)
{
    public double X(Level level)
    {
        double resolution = IsStepSize ? 1 / level.Setting : level.Setting;
        return Kind == ConvergenceKind.Algebraic ? Math.Log(resolution) : resolution;
    }

    /// <summary>The p of each neighbouring pair if the limit is known, and of each triple if not.</summary>
    public double[] Orders(Level[] levels, double? exact) => exact is { } limit
        ? [.. levels.Zip(levels.Skip(1), (a, b) => Math.Log(Math.Abs((a.Value - limit) / (b.Value - limit))) / (X(b) - X(a)))]
        : [.. Enumerable.Range(0, levels.Length - 2).Select(first => Order(levels[first], levels[first + 1], levels[first + 2]))];

    /// <summary>
    /// Solves (f3 - f2)/(f2 - f1) = (1 - exp(-p·b))/(exp(p·a) - 1), where a and b are the two steps in x; 0 if no p above 0 does.
    /// It is the equation of Celik et al. for unequal ratios. The right side falls with p, so bisection cannot fail.
    /// </summary>
    public double Order(Level coarse, Level middle, Level fine)
    {
        double a = X(middle) - X(coarse), b = X(fine) - X(middle), ratio = (fine.Value - middle.Value) / (middle.Value - coarse.Value);
        if (!(ratio > 0 && ratio < b / a * (1 - 1e-6)))
        {
            return 0;
        }

        double low = 0, high = Math.Log(1 + 1 / ratio) / a;
        for (int step = 0; step < 52; step++)
        {
            double p = (low + high) / 2;
            (low, high) = (1 - Math.Exp(-p * b)) / (Math.Exp(p * a) - 1) > ratio ? (p, high) : (low, p);
        }

        return high;
    }

    /// <summary>What Richardson's extrapolation adds to the finer value: (f3 - f2)/(r^p - 1).</summary>
    public double Correction(Level middle, Level fine, double order) =>
        (fine.Value - middle.Value) / (Math.Exp(order * (X(fine) - X(middle))) - 1);
}
