using Sweep.Core.Problems.Sloshing;
using Sweep.Core.Stepping;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Core.Methods.Sloshing;

/// <summary>Offers <see cref="SloshingSolver"/> to study files.</summary>
internal sealed class MultiscaleTrefftzMethod : Method
{
    private const double DoubtfulEnergyError = 0.01;

    private static readonly SloshingSettings Defaults = new();

    private static readonly Key<double> DissipationFactor = new(
        "dissipation_factor", Form.AtLeast(1), "Filters out high Trefftz orders; 1 keeps them all. It removes no energy.")
    { Default = Defaults.DissipationFactor };

    private static readonly Key<int> Order =
        new("order", Form.Count(4, 200), "The highest degree of the harmonic polynomials.") { Default = Defaults.Order };

    private static readonly Key<int> SurfaceModes = new(
        "surface_modes", Form.Count(2, 100), "The highest Legendre mode of the surface; half the effective order caps it.")
    { Default = Defaults.SurfaceModes };

    private static readonly Key<int> Points = new("points", Form.Count(5, 2000), "Nodes on the surface; more than `order`.")
    { DefaultRule = "40, or order + 10 from order 40 on" };

    private static readonly Key<int> WallPoints =
        new("wall_points", Form.Count(8, 4000), "Nodes on all the walls together; at least twice `order`.")
        { DefaultRule = "60, or twice the order if that is more" };

    private static readonly Key<int> BaffleOrder =
        new("baffle_order", Form.Count(1, 64), "Functions for each baffle.") { Default = Defaults.BaffleOrder };

    private static readonly Key<double> Regularization =
        new("regularization", Form.Between(1e-16, 1e-2), "The penalty on a coefficient of degree 0.")
        { Default = Defaults.Regularization };

    private static readonly Key<double> TimeStep = new("time_step", Form.Positive, "The Runge-Kutta step.")
    { DefaultRule = $"{Prose.Number(SloshingSettings.UsualTimeStep)}, halved until it is stable" };

    private static readonly Key<double> Damping =
        new("damping", Form.AtLeast(0), "Stands in for the problem's `damping` where that is left out or 0.") { Default = 0 };

    private static readonly (Output Output, Func<SloshingSolution, SloshingSettings, double> Value)[] Columns =
    [
        (new("left_max", "The highest elevation at the left wall."), (run, _) => run.Left.Max()),
        (new("left_min", "The lowest elevation at the left wall."), (run, _) => run.Left.Min()),
        (new("left_final", "The last elevation at the left wall."), (run, _) => run.Left[^1]),
        (new("right_max", "The highest elevation at the right wall."), (run, _) => run.Right.Max()),
        (new("right_min", "The lowest elevation at the right wall."), (run, _) => run.Right.Min()),
        (new("right_final", "The last elevation at the right wall."), (run, _) => run.Right[^1]),
        (new("omega_1", "The lowest natural angular frequency."), (run, _) => run.Frequencies[0]),
        (new("omega_2", "The second natural angular frequency."), (run, _) => run.Frequencies[1]),
        (new("effective_order", "The degree beyond which the filter removes polynomials."), (_, set) => set.EffectiveOrder),
        (new("modes_used", "The highest surface mode kept.", ColumnType.Integer), (run, _) => run.ModesUsed),
        (new("unknowns", "Real coefficients in each fit.", ColumnType.Integer), (run, _) => run.Unknowns),
        (new("energy_error", "The largest gap between energy gained and work done, over the largest energy.") { IsError = true },
            (run, _) => run.EnergyError),
        (new("residual", "The largest misfit of a fit, over the largest surface potential.") { IsError = true },
            (run, _) => run.Residual),
        (Breakdown.Column, (run, _) => run.Breakdown?.Time ?? double.NaN),
    ];

    private static readonly (Output Output, Func<ProbeHistory, double> Value)[] ProbeColumns =
    [
        (OfProbe("elevation", "The last elevation at the probe's x."), probe => probe.Elevation[^1]),
        (OfProbe("elevation_max", "The highest elevation at the probe's x."), probe => Known(probe.Elevation).Max()),
        (OfProbe("elevation_min", "The lowest elevation at the probe's x."), probe => Known(probe.Elevation).Min()),
        (OfProbe("vx", "The last velocity along x, relative to the tank; null in the air."), probe => probe.VelocityX[^1]),
        (OfProbe("vy", "The last velocity along y; null in the air."), probe => probe.VelocityY[^1]),
        (OfProbe("p", "The last gauge pressure, hydrostatic part included."), probe => probe.Pressure[^1]),
        (OfProbe("p_max", "The highest pressure."), probe => probe.Pressure.Max()),
        (OfProbe("p_min", "The lowest pressure."), probe => probe.Pressure.Min()),
    ];

    private static readonly Series Elevation =
        new("elevation", "The elevation at each wall, and the liquid's energy, at every step.", ["t", "left", "right", "energy"]);

    private static readonly Series ProbeSeries =
        new("<probe>_history", "A probe's record at every step.", ["t", "elevation", "vx", "vy", "p"])
        { ForEach = SloshingEquation.Probes };

    public override string Name => "multiscale-trefftz";

    public override Equation Equation => SloshingEquation.Instance;

    public override string Summary =>
        "Harmonic polynomials of equal norm, refitted as the surface moves. For waves that do not overturn, in a convex tank.";

    public override string Reference =>
        "Shih, Chen, Chang and Soon, The equal-norm multiple-scale Trefftz method for solving the nonlinear sloshing problem "
        + "with baffles";

    public override IReadOnlyList<Key> Settings { get; } =
        [DissipationFactor, Order, SurfaceModes, Points, WallPoints, BaffleOrder, Regularization, TimeStep, Damping];

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. Columns.Select(column => column.Output), .. ProbeColumns.Select(column => column.Output)];

    public override IReadOnlyList<Series> Series { get; } = [Elevation, ProbeSeries];

    public override void Check(Job job) => SloshingSolver.Check(ReadProblem(job), ReadSettings(job.Settings), job.Workspace);

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        drawing.Add(Mark.Nodes, TankNodes.AtRest(ReadProblem(job), ReadSettings(job.Settings), job.Workspace));
    }

    public override void Solve(Job job)
    {
        SloshingProblem problem = ReadProblem(job);
        SloshingSettings settings = ReadSettings(job.Settings);
        SloshingSolution run = SloshingSolver.Solve(problem, settings, job.Workspace);
        Array.ForEach(Columns, column => job.Report(column.Output, column.Value(run, settings)));
        job.Report(Elevation, run.Times, run.Left, run.Right, run.Energy);
        foreach ((string name, ProbeHistory probe) in problem.Probes.Select(probe => probe.Name).Zip(run.Probes))
        {
            Array.ForEach(ProbeColumns, column => job.Report(column.Output, name, column.Value(probe)));
            job.Report(ProbeSeries, name, run.Times, probe.Elevation, probe.VelocityX, probe.VelocityY, probe.Pressure);
        }

        if (run.ModesUsed < settings.MostModes)
        {
            job.Warn($"only {run.ModesUsed} surface modes are resolved in this tank: for more, raise `order` "
                + "and lower `dissipation_factor`");
        }

        if (run.Breakdown is { } breakdown)
        {
            job.Warn(breakdown.Warning(run.Times[^1]));
        }
        else if (run.EnergyError > DoubtfulEnergyError)
        {
            job.Warn($"the energy balance is off by {100 * run.EnergyError:0.#}%: try a shorter `time_step` or a finer basis");
        }
    }

    private static Output OfProbe(string field, string meaning) =>
        new($"<probe>_{field}", meaning) { ForEach = SloshingEquation.Probes, Optional = true };

    private static IEnumerable<double> Known(double[] history) => history.Where(double.IsFinite).DefaultIfEmpty(double.NaN);

    private static SloshingProblem ReadProblem(Job job)
    {
        SloshingProblem problem = job.Problem(SloshingEquation.Instance);
        return problem.Damping > 0 ? problem : problem with { Damping = job.Settings.Get(Damping) };
    }

    private static SloshingSettings ReadSettings(Section section) => new()
    {
        DissipationFactor = section.Get(DissipationFactor),
        Order = section.Get(Order),
        SurfaceModes = section.Get(SurfaceModes),
        Points = section.Find(Points),
        WallPoints = section.Find(WallPoints),
        BaffleOrder = section.Get(BaffleOrder),
        Regularization = section.Get(Regularization),
        TimeStep = section.Find(TimeStep),
    };
}
