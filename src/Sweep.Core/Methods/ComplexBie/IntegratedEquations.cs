using Sweep.Numerics;

namespace Sweep.Core.Methods.ComplexBie;

/// <summary>
/// The normal part of <see cref="StressEquations"/>, integrated along the contours. With Prandtl's function φ, whose slope along a
/// contour is σ, it reads πφ = ∮ (β - (s - z)·n) ln|s - z| |ds| + ∮ φ d arg(s - z) + a constant for each contour. The stresses that it
/// gives nearly minimise the energy, so the torque is accurate even where it is a small difference, as in thin walls.
/// </summary>
internal static class IntegratedEquations
{
    public static ContourStresses Solve(Mesh mesh, Workspace workspace)
    {
        using var scope = workspace.Scope();
        int unknowns = mesh.Count + mesh.BondedCount, size = unknowns + mesh.Contours.Sum(contour => contour.IsBonded ? 2 : 1);
        Matrix system = workspace.NewMatrix(size, size);
        var solved = new double[size];
        Assemble(mesh, system, solved, workspace);

        // Each constant has a row: Σ β L = 2 A, which makes the warping single-valued; in an inclusion, a mean φ of 0.
        int extra = unknowns;
        foreach (var contour in mesh.Contours)
        {
            solved[extra] = 2 * contour.Line.SignedArea;
            AddConstant(contour.Start, _ => 1);
            if (contour.IsBonded)
            {
                AddConstant(mesh.Count + contour.BondedStart, i => mesh.Lengths[contour.Start + i]);
            }

            void AddConstant(int first, Func<int, double> weight)
            {
                for (int i = 0; i < contour.Count; i++)
                {
                    (system[first + i, extra], system[extra, first + i]) = (1, weight(i));
                }

                extra++;
            }
        }

        var factors = LuFactorization.Factor(system, workspace);
        factors.Solve(solved);
        double[] along = [.. mesh.Lengths.Select((length, j) => solved[j] / length)], across = new double[mesh.Count];
        foreach (var contour in mesh.Contours.Where(contour => contour.IsBonded))
        {
            int shift = mesh.Count + contour.BondedStart - contour.Start;
            foreach (int j in contour.Elements)
            {
                across[j] = Slope(mesh, contour, j, element => solved[element + shift]);
            }
        }

        return new(mesh, along, across, mesh.Torque(along), unknowns, factors.ConditionNumber, double.NaN);
    }

    /// <summary>The unknowns are βL on every element, and then φ on the interfaces, in their <see cref="Contour.AcrossUnit"/>.</summary>
    private static void Assemble(Mesh mesh, Matrix system, double[] rightSide, Workspace workspace)
    {
        var integrals = new ElementIntegrals(mesh, workspace);
        foreach (var contour in mesh.Contours)
        {
            foreach (int j in contour.Elements)
            {
                integrals.Compute(j);
                Vectors.Multiply(integrals.Potential, integrals.Offset);
                AddSide(0, 0, mesh.Count, contour.Sign, contour.AcrossUnit);
                if (contour.IsBonded)
                {
                    AddSide(mesh.Count + contour.BondedStart, contour.Start, contour.Count, 1, contour.InnerUnit);
                }

                void AddSide(int row, int first, int count, int sign, double unit)
                {
                    Vectors.Axpy(sign / mesh.Lengths[j], integrals.Potential.Slice(first, count), system.Column(j).Slice(row, count));
                    Vectors.Axpy(-sign, integrals.Offset.Slice(first, count), rightSide.AsSpan(row, count));
                    if (contour.IsBonded)
                    {
                        Span<double> column = system.Column(mesh.Count + contour.BondedStart + j - contour.Start).Slice(row, count);
                        Vectors.Axpy(sign * unit, integrals.Angle.Slice(first, count), column);
                        column[j - first] -= Math.PI * unit;
                    }
                }
            }
        }
    }

    /// <summary>The slope of the parabola through three midpoints; beside a corner, that of a line through two.</summary>
    private static double Slope(Mesh mesh, Contour contour, int element, Func<int, double> value)
    {
        var (previous, next) = (contour.Previous(element), contour.Next(element));
        double back = (mesh.Lengths[previous] + mesh.Lengths[element]) / 2, ahead = (mesh.Lengths[element] + mesh.Lengths[next]) / 2;
        var (opens, closes) = (mesh.StartsAtCorner[element], mesh.StartsAtCorner[next]);
        double forward = opens == closes ? back / (back + ahead) : opens ? 1 : 0;
        return double.Lerp((value(element) - value(previous)) / back, (value(next) - value(element)) / ahead, forward);
    }
}
