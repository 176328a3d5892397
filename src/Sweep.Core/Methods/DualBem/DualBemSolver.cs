using System.Numerics;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.WaterWaves;
using Sweep.Numerics;

namespace Sweep.Core.Methods.DualBem;

/// <summary>The equation on elements with water on one side. Barriers always take the hypersingular one.</summary>
internal enum Identity
{
    /// <summary>Green's identity: Σ Tφ - πφ = Σ Uq.</summary>
    Ut,

    /// <summary>Its normal derivative: Σ Mφ = Σ Lq + πq.</summary>
    Lm,
}

/// <summary><see cref="DualBemMethod"/> explains each setting.</summary>
internal sealed record DualBemSettings(Identity Equation = Identity.Ut, int EvanescentModes = 10, int? Order = null);

/// <summary>
/// Oblique waves by constant elements and the dual boundary integral equations. After Chen, Chen, Kao and Lee, "Applications of the
/// dual integral formulation in conjunction with fast multipole method to the oblique incident wave problem".
/// </summary>
internal static class DualBemSolver
{
    /// <exception cref="MemoryLimitException">The matrix does not fit in the workspace.</exception>
    public static WaveSolution Solve(WaveProblem problem, WaveMesh mesh, DualBemSettings settings, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var kernel = new ElementKernel(problem.Lateral, 2 * mesh.Bounds.Diagonal, settings.Order);
        OpenEnd[] ends = OpenEnd.Both(problem, mesh, settings.EvanescentModes);
        var (matrix, fromEnds) = Assemble(problem, mesh, kernel, settings.Equation, workspace);
        var unknowns = ComplexVector.New(mesh.Count, workspace);
        foreach (var end in ends)
        {
            Radiate(end, mesh, fromEnds.From(0, end.Elements[0] - ends[0].Elements[0]), matrix, unknowns, workspace);
        }

        var (values, conditionNumber) = ComplexSystem.Solve(matrix, unknowns, workspace);
        Complex[] slopes = [.. values.Select((value, i) => mesh.Elements[i].Part == Part.Surface ? problem.SurfaceFactor * value : 0)];
        return new ElementField(mesh, kernel)
        {
            Values = values,
            Slopes = slopes,
            Ends = [.. ends.Select(end => (end, Project(end, mesh, values, slopes)))],
            Unknowns = mesh.Count,
            ConditionNumber = conditionNumber,
        };
    }

    /// <summary>The factors of φ, with q = νφ on the surface; and those of q on the two ends, which are the last elements.</summary>
    private static (ComplexMatrix Matrix, Matrix FromEnds) Assemble(
        WaveProblem problem, WaveMesh mesh, ElementKernel kernel, Identity identity, Workspace workspace)
    {
        int count = mesh.Count, firstOpen = Array.FindIndex(mesh.Elements, element => element.Part == Part.LeftEnd);
        var matrix = ComplexMatrix.New(count, count, workspace);
        Matrix fromEnds = workspace.NewUninitializedMatrix(count, count - firstOpen);
        Span<double> scratch = workspace.NewUninitializedVector(count).Span;

        // LM cannot see a constant φ on a closed body. Its rows are scaled by the element's length, to have no unit like the others.
        bool IsHypersingular(Element element) =>
            element.Part == Part.Barrier || (identity == Identity.Lm && !element.Stretch.IsSubmerged);
        var directions = PointSet.Of([.. mesh.Elements.Select(row => (IsHypersingular(row) ? row.Length : 0) * row.Normal)]);
        foreach (var (j, element) in mesh.Elements.Index())
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Span<double> singles = j < firstOpen ? scratch : fromEnds.Column(j - firstOpen), column = matrix.Real.Column(j);
            kernel.Integrate(element, mesh.Nodes, directions, singles, column);
            if (IsHypersingular(element))
            {
                singles[j] += Math.PI * element.Length;
            }
            else
            {
                column[j] -= Math.PI;
            }

            if (element.Part == Part.Surface)
            {
                Vectors.Axpy(-problem.SurfaceFactor, singles, column);
            }
        }

        return (matrix, fromEnds);
    }

    /// <summary>Puts q = Σ βₙ cₙ ψₙ - 2β₀ ψ₀ × incident into the rows, with cₙ = ∫φψₙ/∫ψₙ² and ψₙ averaged over each element.</summary>
    private static void Radiate(OpenEnd end, WaveMesh mesh, Matrix singles, ComplexMatrix matrix, ComplexVector right, Workspace workspace)
    {
        var influence = ComplexVector.New(mesh.Count, workspace);
        foreach (var (mode, rate) in end.Rates.Index())
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            double[] integrals = Array.ConvertAll(end.Elements, j => end.Integral(mode, mesh.Elements[j].Side));
            double[] means = [.. integrals.Zip(end.Elements, (integral, j) => integral / mesh.Elements[j].Length)];
            Products.Multiply(singles.Block(0, 0, mesh.Count, means.Length), means, influence.Real);
            foreach (var (j, integral) in end.Elements.Zip(integrals))
            {
                matrix.Column(j).Add(-rate * integral / end.Norm(mode), influence, workspace.Kernels);
            }

            right.Add(mode == 0 ? -2 * rate * end.Incident : 0, influence, workspace.Kernels);
        }
    }

    /// <summary>Returns the cₙ, and adds the q that they give to the slopes.</summary>
    private static Complex[] Project(OpenEnd end, WaveMesh mesh, Complex[] values, Complex[] slopes) =>
    [
        .. end.Rates.Select((rate, mode) =>
        {
            Complex factor = WaveSolution.Sum(end.Elements, j => values[j] * end.Integral(mode, mesh.Elements[j].Side)) / end.Norm(mode);
            foreach (int j in end.Elements)
            {
                double mean = end.Integral(mode, mesh.Elements[j].Side) / mesh.Elements[j].Length;
                slopes[j] += rate * (mode == 0 ? factor - 2 * end.Incident : factor) * mean;
            }

            return factor;
        }),
    ];

    /// <summary>Σ (Tφ - Uq) is 2πφ in the water, and πφ on its boundary.</summary>
    private sealed class ElementField(WaveMesh mesh, ElementKernel kernel) : WaveSolution(mesh)
    {
        protected override Complex[] Inside(PointSet points, Workspace workspace) => Integrate(points, Math.Tau, workspace);

        protected override Complex[] OnBoundary(Workspace workspace) => Integrate(Mesh.FreshPoints, Math.PI, workspace);

        private Complex[] Integrate(PointSet points, double angle, Workspace workspace)
        {
            using var scope = workspace.Scope();
            Matrix table = workspace.NewMatrix(points.Count, 4);
            Span<double> singles = table.Column(0), doubles = table.Column(1), real = table.Column(2), imaginary = table.Column(3);
            foreach (var (j, element) in Mesh.Elements.Index())
            {
                workspace.Cancellation.ThrowIfCancellationRequested();
                kernel.Integrate(element, points, directions: null, singles, doubles);
                Vectors.Axpy(Values[j].Real, doubles, real);
                Vectors.Axpy(Values[j].Imaginary, doubles, imaginary);
                Vectors.Axpy(-Slopes[j].Real, singles, real);
                Vectors.Axpy(-Slopes[j].Imaginary, singles, imaginary);
            }

            return [.. Enumerable.Range(0, points.Count).Select(i => new Complex(table[i, 2], table[i, 3]) / angle)];
        }
    }
}
