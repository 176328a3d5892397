using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Core.Problems.WaterWaves;

/// <summary>What the methods for water waves share as methods of studies: the mesh's settings, the columns and the warnings.</summary>
internal abstract class WaveMethod : Method
{
    protected static readonly Key<double> ElementSize = new("element_size", Form.Positive, "The longest element: up to a tenth of a wave.")
    {
        DefaultRule = $"the lesser of depth and wavelength over {MeshSettings.PerLength}; less on small structures",
    };

    protected static readonly Key<double> HalfLength = new("half_length", Form.Positive, "The open ends are at x = ± this.")
    {
        Aliases = ["truncation_length"],
        DefaultRule = "each end two depths clear of the structures",
    };

    private const double Doubtful = 0.03, LeastClearance = 1.5;

    private static readonly FieldReport Fields =
        new(("u_re", "The real part of the potential φ"), ("u_im", "The imaginary part of φ"), ("u_abs", "|φ|"));

    private static readonly (Output Output, Func<WaveSolution, double> Value)[] Columns =
    [
        (new("reflection", "|R|, the reflected amplitude over the incident."), wave => wave.Reflection.Magnitude),
        (new("transmission", "|T|, the transmitted amplitude over the incident."), wave => wave.Transmission.Magnitude),
        (new("reflection_phase", "The phase of R at x = 0, in radians."), wave => wave.Reflection.Phase),
        (new("transmission_phase", "The phase of T at x = 0; null if no wave can travel on the right.") { Optional = true },
            wave => wave.Ends[1].End.Flux > 0 ? wave.Transmission.Phase : double.NaN),
        (new("energy_balance", "The energy that leaves over that which arrives: |R|² + |T|² at equal depths."), wave => wave.EnergyBalance),
        (new("energy_error", "The same less 1. With a symmetric geometry it says nothing of accuracy."), wave => wave.EnergyBalance - 1),
        (new("force_x", "The horizontal force per length on the bed and all structures, over ρ·g·amplitude."),
            wave => wave.Force(new(1, 0), Part.Bed, Part.Body, Part.Barrier)),
        (new("force_y", "The vertical force on the bodies and barriers, likewise."),
            wave => wave.Force(new(0, 1), Part.Body, Part.Barrier)),
        (new("elements", "The number of elements, each with one node.", ColumnType.Integer), wave => wave.Mesh.Count),
    ];

    private static readonly Output MeshError =
        new("mesh_error", "How far the complex R or T moves on a mesh of half as many elements.") { IsError = true };

    private static readonly Output Amplitude =
        new("<probe>_amplitude", "The wave's amplitude above each probe, over the incident; null where a structure is in the way.")
        {
            ForEach = Survey.ProbesKey,
            Optional = true,
        };

    private static readonly Series Surface =
        new("surface", "The relative amplitude and the potential at the nodes of the surface.", ["x", "amplitude", "u_re", "u_im"]);

    public override Equation Equation => WaveEquation.Definition;

    public override IReadOnlyList<KeyRule> SettingRules => [KeyRule.AtMostOneOf(ElementSize, Points)];

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. Columns.Select(column => column.Output), MeshError, .. CommonOutputs.OfFit, .. Fields.Outputs, Amplitude];

    public override IReadOnlyList<Series> Series { get; } = [Surface, .. Fields.Series];

    protected abstract Key<int> Points { get; }

    /// <summary>The fewest elements on a stretch.</summary>
    protected abstract int Fewest { get; }

    public override void Check(Job job) => MeshOf(job);

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        var mesh = MeshOf(job);
        foreach (var stretch in mesh.Elements.Where(element => element.Part == Part.Surface).DistinctBy(element => element.First))
        {
            drawing.Add(Mark.Surface, PointSet.Of(stretch.Stretch.Points));
        }

        drawing.Add(Mark.Nodes, mesh.Nodes);
    }

    public override void Solve(Job job)
    {
        var ((problem, survey), mesh) = (job.Problem(WaveEquation.Definition), MeshOf(job));
        WaveSolution wave = Solve(problem, mesh, job), rough = Solve(problem, mesh.Coarser(Fewest), job);
        double change = Math.Max((wave.Reflection - rough.Reflection).Magnitude, (wave.Transmission - rough.Transmission).Magnitude);
        Array.ForEach(Columns, column => job.Report(column.Output, column.Value(wave)));
        job.Report(MeshError, change);
        job.ReportFit(wave.Unknowns, wave.ConditionNumber, wave.Residual(job.Workspace));
        Fields.Report(job, survey, wave, [mesh.FreshPoints]);
        foreach (var (name, point) in survey.Probes)
        {
            job.Report(Amplitude, name, wave.Amplitude(point.X, problem.Channel, job.Workspace));
        }

        int[] top = [.. Enumerable.Range(0, mesh.Count).Where(i => mesh.Elements[i].Part == Part.Surface).OrderBy(i => mesh.Nodes[i].X)];
        double[] Along(Func<Complex, double> part) => Array.ConvertAll(top, i => part(wave.Values[i]));
        job.Report(
            Surface, Array.ConvertAll(top, i => mesh.Nodes[i].X), Along(Complex.Abs), Along(u => u.Real), Along(u => u.Imaginary));
        Warn(job, problem, wave, rough, change);
    }

    /// <exception cref="ProblemException">The problem or the settings do not suit the method.</exception>
    protected abstract WaveMesh Lay(WaveProblem problem, MeshSettings settings, Job job);

    protected abstract WaveSolution Solve(WaveProblem problem, WaveMesh mesh, Job job);

    private static void Warn(Job job, WaveProblem problem, WaveSolution wave, WaveSolution rough, double change)
    {
        const string Refine = "use a smaller `element_size` or more `points`";
        double inSize = Math.Max(
            Math.Abs(wave.Reflection.Magnitude - rough.Reflection.Magnitude),
            Math.Abs(wave.Transmission.Magnitude - rough.Transmission.Magnitude));
        if (!(Math.Max(inSize, Math.Abs(wave.EnergyBalance - 1)) <= Doubtful))
        {
            job.Warn($"the mesh is coarse: R or T moves by {Prose.Number(Math.Round(change, 3))} with half as many elements, and the "
                + $"energy balance is {Prose.Number(Math.Round(wave.EnergyBalance, 3))}; {Refine}");
        }
        else if (change > Doubtful)
        {
            job.Warn($"the mesh is coarse for the phases: with half the elements R or T moves by {Prose.Number(Math.Round(change, 3))}, "
                + $"but their moduli by {Prose.Number(Math.Round(inSize, 4))}; {Refine}, or bring the open ends nearer");
        }

        if (wave.Mesh.NarrowGap(problem.Channel.Tolerance, job.Cancellation) is { } place)
        {
            job.Warn($"near {place} a gap or a body is thinner than half an element; {Refine}");
        }

        // With m modes on an end, the first that is left out decays at least like exp(-(m - ½)πd/h).
        if (wave.Ends.Any(cut => (2 * cut.Modes.Length - 1) * cut.End.Clearance < LeastClearance * (1 - 1e-6)))
        {
            job.Warn("an open end is so near the structures that it reflects their local disturbance; raise `half_length`");
        }
    }

    private WaveMesh MeshOf(Job job) => Lay(
        job.Problem(WaveEquation.Definition).Problem,
        new MeshSettings(job.Settings.Find(ElementSize), job.Settings.Find(Points), job.Settings.Find(HalfLength)),
        job);
}
