using Sweep.Core.Geometry;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateVibration;

/// <summary>The centres and points of a plate, and its functions at any λ.</summary>
internal sealed class VibrationLayout
{
    // I0 overflows a little beyond this argument.
    private const double LargestArgument = 600;

    /// <exception cref="ProblemException">The method cannot take the plate, or the settings contradict each other.</exception>
    public VibrationLayout(VibrationProblem problem, VibrationSettings settings, Workspace workspace)
    {
        VibrationRefusals.Check(problem, settings);
        (Problem, Settings) = (problem, settings);
        var (curve, own, isSquare) = (problem.Border.Curve, problem.Edge.Own, settings.Indicator == Indicator.Determinant);
        Highest = settings.Lambda ?? settings.LambdaMax ?? Estimate(curve, settings);
        var (density, fewest) = isSquare ? (2.25, 12) : problem.Edge.Corners.Count > 0 ? (6, 48) : (4, 32);
        double usual = Math.Max(Math.Max(fewest, curve.FewestNodes), 2 * Math.Ceiling(density * Wavelengths(Highest) / 2 - 1e-9));
        int? asked = own.Points ?? settings.Points;
        if (Highest * curve.Size > LargestArgument || Wavelengths(Highest) > VibrationSettings.MostSources / 2)
        {
            throw new ProblemException(
                $"at λ = {Prose.Number(Highest)} the edge is {Prose.Number(Wavelengths(Highest))} wavelengths long, which is too many",
                "Ask for lower modes, and check that λ is in the inverse of the plate's unit of length.");
        }

        int sources = own.Sources ?? settings.Sources
            ?? (isSquare ? asked : asked / 2) ?? (int)Math.Min(usual, Math.Max(VibrationSettings.MostSources, curve.FewestNodes));
        int points = asked ?? (isSquare ? sources : 2 * sources);
        VibrationRefusals.CheckCounts(curve, sources, points, isSquare);
        workspace.Require(points, Geometry.Nodes.Footprint + 4L * sources);
        (Centres, Nodes) = (problem.Border.Nodes(sources), problem.Border.Nodes(points));
        Interior = Values(problem.Domain.Region.Scatter(settings.InteriorPoints ?? Math.Max(40, sources)));
        Basis = settings.Basis ?? (isSquare ? VibrationBasis.Combined : VibrationBasis.Split);
        FreeCorners = [.. FreeCorner.Of(problem.Domain).Select(free => free.Corner)];

        // By Rellich's identity, the edge misfit of a mode grows at about this rate as λ leaves its root.
        double rate = 2 * curve.Area / curve.Length;
        Slope = rate * Math.Sqrt((double)points / Interior.Rows);
        Step = Math.Min(settings.LambdaStep ?? 0.05 / Math.Sqrt(curve.Area), Math.Min(0.1 / rate, 0.2 / Math.Sqrt(curve.Area)));
    }

    public VibrationProblem Problem { get; }

    public VibrationSettings Settings { get; }

    public VibrationBasis Basis { get; }

    public Nodes Centres { get; }

    public Nodes Nodes { get; }

    /// <summary>The deflection at the scattered points.</summary>
    public PlateOperator Interior { get; }

    /// <summary>The corners beside a guided edge that are free to move, and so must bear no force.</summary>
    public IReadOnlyList<Corner> FreeCorners { get; }

    /// <summary>The highest λ that is asked for, or an estimate of it from above.</summary>
    public double Highest { get; }

    /// <summary>The usual slope of the subspace indicator beside a root.</summary>
    public double Slope { get; }

    /// <summary>The step of the scan.</summary>
    public double Step { get; }

    public int Unknowns => 2 * Centres.Count;

    /// <summary>The length of the edge in wavelengths.</summary>
    public double Wavelengths(double lambda) => lambda * Problem.Border.Radius;

    public PlateOperator Values(PointSet points) => Problem.Material.Fields(points, 1);

    /// <summary>The edge conditions at some points, each in the unit of u.</summary>
    public PlateOperator Conditions(Nodes nodes, double lambda) => EdgeRows.Of(Problem.Edge, nodes, Problem.Material, 1 / lambda).Operator;

    /// <summary>Writes an operator of each function in its column: the first functions of all centres, then the second.</summary>
    public void Assemble(PlateOperator rows, double lambda, Matrix matrix, Workspace workspace)
    {
        int count = Centres.Count;
        Matrix first = matrix.Block(0, 0, rows.Rows, count), second = matrix.Block(0, count, rows.Rows, count);
        BesselKernel ordinary = new(BesselKind.J, lambda), modified = new(BesselKind.I, lambda);
        if (Basis == VibrationBasis.Split)
        {
            ordinary.Apply(rows, Centres, [first], workspace);
            modified.Apply(rows, Centres, [second], workspace);
            return;
        }

        using var scope = workspace.Scope();
        Matrix other = workspace.NewUninitializedMatrix(rows.Rows, count);
        foreach (var (block, dipoles) in new[] { (first, null), (second, new PointSet(Centres.NormalX, Centres.NormalY)) })
        {
            ordinary.Apply(rows, Centres, [block], workspace, dipoles);
            modified.Apply(rows, Centres, [other], workspace, dipoles);
            for (int column = 0; column < count; column++)
            {
                Vectors.Axpy(1, other.Column(column), block.Column(column));
                Vectors.Scale(1 / (8 * lambda * lambda), block.Column(column));
            }
        }
    }

    /// <summary>
    /// Weyl's law for a clamped plate, the stiffest, counts (Aλ² - 1.76 Pλ)/4π modes below λ. Each root is allowed to be double.
    /// </summary>
    private static double Estimate(Curve curve, VibrationSettings settings)
    {
        double edge = 1.76 * curve.Length / curve.Area, start = settings.LambdaMin ?? 0;
        double square = Math.Max(0, start * (start - edge)) + 4 * Math.PI * (2 * settings.Roots + 2) / curve.Area;
        return (edge + Math.Sqrt(edge * edge + 4 * square)) / 2;
    }
}
