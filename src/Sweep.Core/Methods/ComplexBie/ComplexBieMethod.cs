using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Torsion;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Core.Methods.ComplexBie;

/// <summary><see cref="ComplexBieSolver"/> as a method of studies.</summary>
internal sealed class ComplexBieMethod : Method
{
    private const double DoubtfulError = 0.01, DoubtfulMisfit = 0.02;

    private static readonly Key<bool> StoresContours =
        new("contour_stresses", Form.Flag, "Stores the stresses of every element as the series `contours`.") { Default = false };

    private static readonly Output PeakX = new("max_shear_x", "Where the largest shear stress is: the x of that element's midpoint.");
    private static readonly Output PeakY = new("max_shear_y", "Its y.");

    private static readonly Output RigidityError =
        new("rigidity_error", "An estimate of the rigidity's relative error, from a second solution.") { IsError = true };

    private static readonly Output Residual =
        new("residual", "The root mean square of the integral rows, as a stress; null for the integrated formulation.") { Optional = true };

    private static readonly Output UsedFormulation = new("formulation", "The formulation that was used.", ColumnType.Text);

    private static readonly Series Contours = new(
        "contours",
        "The stresses on the matrix's side of each element, along it (counter-clockwise) and across it. Contour 0 is the outer one.",
        ["x", "y", "tangential", "normal", "contour", "length"])
    {
        When = outline => outline.Has(StoresContours),
    };

    public override string Name => "complex-bie";

    public override Equation Equation => TorsionEquation.Definition;

    public override string Summary =>
        "Straight boundary elements whose unknowns are the shear stresses. For any section, with corners, holes and inclusions.";

    public override string Reference =>
        "Lee, Hong and Chen, Generalized complex variable boundary integral equation for stress fields and torsional rigidity in "
        + "torsion problems";

    public override IReadOnlyList<Key> Settings { get; } = [.. ComplexBieSettings.Keys, StoresContours];

    public override IReadOnlyList<Output> Outputs { get; } =
    [
        .. TorsionEquation.Outputs, PeakX, PeakY, RigidityError, Residual, UsedFormulation, .. CommonOutputs.OfFit,
        .. TorsionEquation.Fields.Outputs,
    ];

    public override IReadOnlyList<Series> Series { get; } = [.. TorsionEquation.Fields.Series, Contours];

    public override void Check(Job job) => Solver(job).FirstMesh(job.Workspace);

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        drawing.Add(Mark.Nodes, Midpoints(Solver(job).FirstMesh(job.Workspace)));
    }

    public override void Solve(Job job)
    {
        var (problem, survey) = job.Problem(TorsionEquation.Definition);
        var solver = Solver(job);
        var solution = solver.Solve(job.Workspace);
        job.ReportTorsion(problem, solution.Rigidity, solution.MaxShearStress);
        job.Report(PeakX, solution.MaxShearPoint.X);
        job.Report(PeakY, solution.MaxShearPoint.Y);
        job.Report(RigidityError, solution.RigidityError);
        job.Report(Residual, solution.Stresses.Residual * Math.Abs(solution.StressUnit));
        job.Report(UsedFormulation, ChoiceForm.WordFor(solver.Formulation));
        job.ReportFit(solution.Stresses.Unknowns, solution.Stresses.ConditionNumber, solution.BoundaryResidual);
        TorsionEquation.Fields.Report(job, survey, solution, solution.FreshPoints);
        if (job.Settings.Get(StoresContours))
        {
            ReportContours(job, solution);
        }

        problem.Domain.WarnOfUnused(job, OwnSettings.PointsKey);
        string advice = solver.Formulation == Formulation.Integrated ? "raise `points`" : "use `formulation: integrated`";
        if (!(solution.RigidityError <= DoubtfulError))
        {
            job.Warn($"the rigidity may be off by {100 * solution.RigidityError:0.#}%: {advice}");
        }
        else if (solution.MeanMisfit > DoubtfulMisfit)
        {
            job.Warn($"the stresses miss the boundary conditions by {100 * solution.MeanMisfit:0.#}% on average: {advice}");
        }

        if (solver.HasReentrantCorner)
        {
            job.Warn("the stress is infinite at a re-entrant corner, so `max_shear_stress` does not converge: use probes, or round it");
        }
    }

    private static ComplexBieSolver Solver(Job job) =>
        new(job.Problem(TorsionEquation.Definition).Problem, ComplexBieSettings.Read(job.Settings));

    private static PointSet Midpoints(Mesh mesh) =>
        PointSet.Of([.. mesh.Elements.Select(element => mesh.Origin + mesh.Unit * element.At(0.5))]);

    private static void ReportContours(Job job, ComplexBieSolution solution)
    {
        var (mesh, along, across, _, _, _, _) = solution.Stresses;
        var (normal, number, length) = (new double[mesh.Count], new double[mesh.Count], new double[mesh.Count]);
        foreach (var (k, contour) in mesh.Contours.Index())
        {
            foreach (int j in contour.Elements)
            {
                (normal[j], number[j]) = (solution.StressUnit * contour.AcrossUnit * across[j], k);
                length[j] = mesh.Unit * mesh.Lengths[j] / 2 + (j > contour.Start ? length[j - 1] + mesh.Unit * mesh.Lengths[j - 1] / 2 : 0);
            }
        }

        var points = Midpoints(mesh);
        double[] tangential = Array.ConvertAll(along, stress => solution.StressUnit * stress);
        job.Report(Contours, points.X.ToArray(), points.Y.ToArray(), tangential, normal, number, length);
    }
}
