using System.Numerics;
using System.Runtime.CompilerServices;
using Sweep.Core.Problems.Sloshing;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Sloshing;

/// <summary>
/// The surface Z(s) = x₀ + W s + h (κ + i), s from 0 to 1. Each point rides on a straight spine of lean κ = κ₀ + Δ s, so the
/// ends follow the side walls. The state is not h but the area a = W h + Δ h²/2 that the spines have swept, as a series in
/// L_j(s) = √(2j+1) P_j(2s-1): its first coefficient is the volume, which is then kept exactly.
/// </summary>
internal sealed class LiquidSurface
{
    private readonly double left, width, leftLean, flare;
    private readonly double[] abscissas, areas, areaSlopes, series;
    private readonly Matrix modes, modeSlopes, weightedModes, weightedSlopes;

    public LiquidSurface(Tank tank, int highestMode, int nodeCount, Workspace workspace)
    {
        (left, width, leftLean, flare) = (tank.Corners[0].Real, tank.Width, tank.LeftLean, tank.RightLean - tank.LeftLean);
        Matrix Table() => workspace.NewMatrix(nodeCount, highestMode + 1);
        (modes, modeSlopes, weightedModes, weightedSlopes) = (Table(), Table(), Table(), Table());
        (abscissas, areas, areaSlopes) = (new double[nodeCount], new double[nodeCount], new double[nodeCount]);
        (Weights, Points, Tangents) = (new double[nodeCount], new Complex[nodeCount], new Complex[nodeCount]);
        series = new double[highestMode + 1];

        var rule = GaussLegendre.Rule(nodeCount);
        for (int i = 0; i < nodeCount; i++)
        {
            double x = rule.Nodes[i], previous = 0, value = 1, slope = 0;
            (abscissas[i], Weights[i]) = ((1 + x) / 2, rule.Weights[i] / 2);
            for (int j = 0; j <= highestMode; j++)
            {
                (modes[i, j], modeSlopes[i, j]) = (Math.Sqrt(2 * j + 1) * value, 2 * Math.Sqrt(2 * j + 1) * slope);
                (weightedModes[i, j], weightedSlopes[i, j]) = (Weights[i] * modes[i, j], Weights[i] * modeSlopes[i, j]);
                (previous, value, slope) = (value, NextLegendre(j, x, value, previous), (j + 1) * value + x * slope);
            }
        }
    }

    /// <summary>The Gauss weights of the nodes on [0, 1]. ⟨·⟩ is the sum with these weights.</summary>
    public double[] Weights { get; }

    /// <summary>Z at the nodes.</summary>
    public Complex[] Points { get; }

    /// <summary>dZ/ds at the nodes.</summary>
    public Complex[] Tangents { get; }

    public Complex LeftEnd { get; private set; }

    public Complex RightEnd { get; private set; }

    /// <summary>⟨W h²/2 + Δ h³/3⟩, the potential energy over ρg.</summary>
    public double Moment { get; private set; }

    /// <summary>Sets the surface from the coefficients of the area.</summary>
    [MethodImpl(Compile.Hot)]
    public void Place(ReadOnlySpan<double> area)
    {
        Values(area, areas);
        Slopes(area, areaSlopes);
        Moment = 0;
        for (int i = 0; i < Points.Length; i++)
        {
            double h = Height(areas[i]), spread = Spread(h);
            Points[i] = OnSpine(abscissas[i], h);
            Tangents[i] = spread + new Complex(Lean(i), 1) * (areaSlopes[i] / spread);
            Moment += Weights[i] * h * h * (width / 2 + flare * h / 3);
        }

        for (int j = 0; j < series.Length; j++)
        {
            series[j] = Math.Sqrt(2 * j + 1) * area[j];
        }

        (LeftEnd, RightEnd) = (At(0), At(1));
    }

    /// <summary>κ at a node.</summary>
    public double Lean(int node) => leftLean + flare * abscissas[node];

    /// <summary>J = da/dh, the tank's width at a height.</summary>
    public double Spread(double height) => width + flare * height;

    /// <summary>A series at the nodes.</summary>
    public void Values(ReadOnlySpan<double> coefficients, Span<double> values) => Products.Multiply(modes, coefficients, values);

    /// <summary>d/ds of a series at the nodes.</summary>
    public void Slopes(ReadOnlySpan<double> coefficients, Span<double> slopes) =>
        Products.Multiply(modeSlopes, coefficients, slopes);

    /// <summary>⟨L_j values⟩.</summary>
    public void Project(ReadOnlySpan<double> values, Span<double> coefficients) => Dots(weightedModes, values, coefficients);

    /// <summary>⟨values dL_j/ds⟩.</summary>
    public void ProjectOnSlopes(ReadOnlySpan<double> values, Span<double> coefficients) =>
        Dots(weightedSlopes, values, coefficients);

    /// <summary>The area coefficients of the surface y = elevation(x); NaN if a spine does not meet it cleanly.</summary>
    public void Fit(Func<double, double> elevation, Span<double> area)
    {
        for (int i = 0; i < areas.Length; i++)
        {
            // A leaning spine moves x with h, so h = elevation(x(h)) is iterated.
            double h = 0, change = double.PositiveInfinity, tolerance = 1e-14 * width;
            for (int iteration = 0; iteration < 500 && Math.Abs(change) > tolerance; iteration++)
            {
                change = elevation(OnSpine(abscissas[i], h).Real) - h;
                h += change;
            }

            areas[i] = Math.Abs(change) <= tolerance ? h * (width + flare * h / 2) : double.NaN;
        }

        Project(areas, area);
    }

    /// <summary>The point of the surface above or below x; the nearer end if there is none.</summary>
    [MethodImpl(Compile.Hot)]
    public Complex Above(double x)
    {
        // x(s) rises with s and is nearly straight, so the secant method takes a few steps, and one between upright walls.
        (double before, Complex last, double s, Complex point) = (0, LeftEnd, 1, RightEnd);
        for (int step = 0; step < 50 && Math.Abs(point.Real - x) > 1e-13 * width && point.Real != last.Real; step++)
        {
            double next = Math.Clamp(s + (x - point.Real) * (s - before) / (point.Real - last.Real), 0, 1);
            (before, last, s, point) = (s, point, next, At(next));
        }

        return point;
    }

    private static double NextLegendre(int degree, double x, double value, double previous) =>
        ((2 * degree + 1) * x * value - degree * previous) / (degree + 1);

    [MethodImpl(Compile.Hot)]
    private static void Dots(Matrix columns, ReadOnlySpan<double> values, Span<double> result)
    {
        for (int j = 0; j < result.Length; j++)
        {
            result[j] = Vectors.Dot(columns.Column(j), values);
        }
    }

    /// <summary>The root of a = W h + Δ h²/2, in the form that holds at Δ = 0 too.</summary>
    private double Height(double area) => 2 * area / (width + Math.Sqrt(width * width + 2 * flare * area));

    private Complex OnSpine(double s, double height) => new(left + width * s + height * (leftLean + flare * s), height);

    [MethodImpl(Compile.Hot)]
    private Complex At(double s)
    {
        double previous = 0, value = 1, area = 0;
        for (int j = 0; j < series.Length; j++)
        {
            area += series[j] * value;
            (previous, value) = (value, NextLegendre(j, 2 * s - 1, value, previous));
        }

        return OnSpine(s, Height(area));
    }
}
