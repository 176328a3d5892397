using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.ComplexBie;

/// <summary>
/// f/2 = (1/2πi) ∮ f ds/(s - z) + (Gα/2πi) ∮ ln|s - z|² d(conj s) for f = τ_y + iτ_x, at every midpoint, in each material. Its two
/// real rows outnumber the unknowns, so it is solved by least squares.
/// </summary>
internal static class StressEquations
{
    // An inclusion's rows grow with κ. Outside this range they are scaled back, or one material's rows would drown the other's.
    private const double LeastWeight = 0.2, GreatestWeight = 20;

    /// <summary>With α = 1, one β of each contour is eliminated by Σ β L = 2 A.</summary>
    public static ContourStresses SolveConstrained(Mesh mesh, Workspace workspace)
    {
        using var scope = workspace.Scope();
        int unknowns = mesh.Count + mesh.BondedCount, free = unknowns - mesh.Contours.Count;
        Matrix system = workspace.NewMatrix(2 * unknowns, unknowns + 1);
        Assemble(mesh, system, clampsWeights: true, workspace);

        // The longest element goes. The other columns close up, with that of α last.
        int[] gone = [.. mesh.Contours.Select(contour => contour.Elements.MaxBy(j => (float)mesh.Lengths[j]))];
        foreach (var (contour, pivot) in mesh.Contours.Zip(gone))
        {
            Vectors.Axpy(2 * contour.Line.SignedArea / mesh.Lengths[pivot], system.Column(pivot), system.Column(unknowns));
            foreach (int j in contour.Elements.Where(j => j != pivot))
            {
                Vectors.Axpy(-mesh.Lengths[j] / mesh.Lengths[pivot], system.Column(pivot), system.Column(j));
            }
        }

        int[] kept = [.. Enumerable.Range(0, unknowns + 1).Except(gone)];
        foreach (var (column, source) in kept.Index())
        {
            system.Column(source).CopyTo(system.Column(column));
        }

        var (solved, condition, misfit) = Minimize(system.Block(0, 0, system.Rows, free + 1), workspace);
        var stresses = new double[unknowns];
        foreach (var (column, value) in kept.Zip(solved))
        {
            stresses[column] = value;
        }

        foreach (var (contour, pivot) in mesh.Contours.Zip(gone))
        {
            double others = contour.Elements.Sum(j => mesh.Lengths[j] * stresses[j]);
            stresses[pivot] = (2 * contour.Line.SignedArea - others) / mesh.Lengths[pivot];
        }

        return Unpack(mesh, stresses, mesh.Torque(stresses), condition, misfit);
    }

    /// <summary>α is an unknown, and the circulations and a torque of 1 are further rows.</summary>
    public static ContourStresses SolvePublished(Mesh mesh, Workspace workspace)
    {
        using var scope = workspace.Scope();
        int unknowns = mesh.Count + mesh.BondedCount, torqueRow = 2 * unknowns + mesh.Contours.Count;
        Matrix system = workspace.NewMatrix(torqueRow + 1, unknowns + 2);
        Assemble(mesh, system, clampsWeights: false, workspace);
        Matrix integrals = workspace.NewUninitializedMatrix(2 * unknowns, unknowns + 1);
        system.Block(0, 0, integrals.Rows, integrals.Columns).CopyTo(integrals);
        foreach (var (k, contour) in mesh.Contours.Index())
        {
            system[2 * unknowns + k, unknowns] = -2 * contour.Line.SignedArea;
            foreach (int j in contour.Elements)
            {
                (system[2 * unknowns + k, j], system[torqueRow, j]) = (mesh.Lengths[j], contour.Jump * mesh.Lever(j));
            }
        }

        (system[torqueRow, unknowns], system[torqueRow, unknowns + 1]) = (-mesh.PolarMoment(), -1);
        var (solved, condition, _) = Minimize(system, workspace);
        double twist = solved[^1];
        Vectors.Scale(1 / twist, solved);
        Span<double> misfits = workspace.NewUninitializedVector(integrals.Rows).Span;
        Products.Multiply(integrals, solved, misfits);
        return Unpack(mesh, solved, 1 / twist, condition, Vectors.Norm(misfits));
    }

    /// <summary>The x that minimises |[A b] (x, 1)|. Factoring b along with A leaves the least misfit on the diagonal.</summary>
    private static (double[] Solution, double Condition, double Misfit) Minimize(Matrix system, Workspace workspace)
    {
        int last = system.Columns - 1;
        QrFactorization.Factor(system, workspace);
        double[] solution = [.. system.Column(last)[..last]];
        Triangular.SolveUpper(system, solution, workspace.Kernels);
        Vectors.Scale(-1, solution);
        return (solution, ConditionEstimates.OfUpperTriangle(system, last, workspace), Math.Abs(system[last, last]));
    }

    private static ContourStresses Unpack(Mesh mesh, double[] solved, double torque, double condition, double misfit)
    {
        int unknowns = mesh.Count + mesh.BondedCount;
        var across = new double[mesh.Count];
        foreach (var contour in mesh.Contours.Where(contour => contour.IsBonded))
        {
            Array.Copy(solved, mesh.Count + contour.BondedStart, across, contour.Start, contour.Count);
        }

        return new(mesh, solved[..mesh.Count], across, torque, unknowns, condition, misfit / Math.Sqrt(2 * unknowns));
    }

    /// <summary>The columns are β, σ and α. The real rows come first: those of the matrix, then those of the inclusions.</summary>
    private static void Assemble(Mesh mesh, Matrix system, bool clampsWeights, Workspace workspace)
    {
        int unknowns = mesh.Count + mesh.BondedCount;
        var integrals = new ElementIntegrals(mesh, workspace);
        foreach (var contour in mesh.Contours)
        {
            double weight = clampsWeights ? Math.Clamp(contour.Stiffness, LeastWeight, GreatestWeight) : contour.Stiffness;
            foreach (int j in contour.Elements)
            {
                integrals.Compute(j);
                int across = contour.IsBonded ? mesh.Count + contour.BondedStart + j - contour.Start : -1;
                AddSide(0, 0, mesh.Count, contour.Sign, 1, contour.AcrossUnit);
                if (contour.IsBonded)
                {
                    AddSide(mesh.Count + contour.BondedStart, contour.Start, contour.Count, 1, weight, weight * contour.InnerUnit);
                }

                // f = conj(n)(β + iσ), where conj(n) = i conj(e). T = Log(B/A)/2πi, and U = conj(e) Potential/πi.
                void AddSide(int row, int first, int count, int sign, double alongFactor, double acrossFactor)
                {
                    var normal = new Point(mesh.Directions[j].Y, mesh.Directions[j].X);
                    Span<double> Part(int column, int part) => system.Column(column).Slice(part * unknowns + row, count);
                    void AddStress(int column, Point f)
                    {
                        Add(sign / Math.Tau * f, integrals.Angle.Slice(first, count), Part(column, 0), Part(column, 1));
                        Add(sign / Math.Tau * f.TurnedRight, integrals.LogRatio.Slice(first, count), Part(column, 0), Part(column, 1));
                        Part(column, 0)[j - first] -= f.X / 2;
                        Part(column, 1)[j - first] -= f.Y / 2;
                    }

                    AddStress(j, alongFactor * normal);
                    if (across >= 0)
                    {
                        AddStress(across, -acrossFactor * normal.TurnedRight);
                    }

                    Point twist = -sign * alongFactor / Math.PI * normal;
                    Add(twist, integrals.Potential.Slice(first, count), Part(unknowns, 0), Part(unknowns, 1));
                }
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void Add(Point factor, ReadOnlySpan<double> values, Span<double> real, Span<double> imaginary)
    {
        Vectors.Axpy(factor.X, values, real);
        Vectors.Axpy(factor.Y, values, imaginary);
    }
}
