using Sweep.Core.Geometry;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Stokes;

/// <summary>What the fluid exerts on a hole, per unit depth. The torque is counter-clockwise about the hole's centroid.</summary>
internal readonly record struct HoleLoad(Point Force, double Torque)
{
    /// <summary>With a further force, which acts at an arm from the hole's centroid.</summary>
    public HoleLoad Plus(Point force, Point arm) => new(Force + force, Torque + arm.Cross(force));
}

/// <summary>How a Stokes problem is written in a study, and the columns that all its methods report.</summary>
internal static class StokesEquation
{
    private static readonly DomainKeys<Boundary<StokesCondition>> Domain = new(StokesCondition.Forms.Boundary);

    private static readonly Key<double> Viscosity = new("viscosity", Form.Positive, "The dynamic viscosity μ.") { Default = 1 };

    public static readonly Equation<(StokesProblem Problem, Survey Survey)> Definition = new(
        "stokes",
        "Creeping flow, μΔv = ∇p with ∇·v = 0, inside a boundary with holes.",
        [.. Domain.Keys, Viscosity, .. Survey.Keys(Survey.ExactVector)],
        Read);

    /// <summary>What every method evaluates. One may add more after them.</summary>
    public static readonly IReadOnlyList<(string Name, string Meaning)> Quantities =
    [
        ("vx", "The velocity along x"),
        ("vy", "The velocity along y"),
        ("p", "The pressure"),
        ("speed", "The speed"),
        ("vorticity", "∂vy/∂x - ∂vx/∂y"),
        ("dvx_dx", "∂vx/∂x"),
        ("dvx_dy", "∂vx/∂y"),
        ("dvy_dx", "∂vy/∂x"),
        ("dvy_dy", "∂vy/∂y"),
    ];

    public static readonly FieldReport Fields = new(Quantities);

    public static readonly Output NetFlux =
        new("net_flux", "The flow out through the parts where the normal velocity is given.");

    private static readonly Output ForceX = OfHole("force_x", "The fluid's force on each hole, along x.");

    private static readonly Output ForceY = OfHole("force_y", "The fluid's force on each hole, along y.");

    private static readonly Output Torque =
        OfHole("torque", "The fluid's torque on each hole, counter-clockwise about its centroid.");

    /// <summary>The columns that <see cref="Report"/> fills, beside <see cref="NetFlux"/> and those of the fields.</summary>
    public static IReadOnlyList<Output> HoleLoads => [ForceX, ForceY, Torque];

    public static void Report(
        Job job, IFieldSolution solution, IReadOnlyList<HoleLoad> loads, IReadOnlyList<PointSet> freshPoints, FieldReport? fields = null)
    {
        var (problem, survey) = job.Problem(Definition);
        job.Report(NetFlux, problem.NetFlux);
        foreach (var (index, load) in loads.Index())
        {
            job.Report(ForceX, index + 1, load.Force.X);
            job.Report(ForceY, index + 1, load.Force.Y);
            job.Report(Torque, index + 1, load.Torque);
        }

        (fields ?? Fields).Report(job, survey, solution, freshPoints);
    }

    /// <summary>Writes a flow as a row of <see cref="Fields"/>, or of as many of them as there are columns.</summary>
    public static void Tabulate(Flow flow, double viscosity, Matrix values, int row)
    {
        var (v, pressure, alongX, alongY) = flow;
        ReadOnlySpan<double> all =
            [v.X, v.Y, viscosity * pressure, v.Length, alongX.Y - alongY.X, alongX.X, alongY.X, alongX.Y, alongY.Y];
        for (int quantity = 0; quantity < Math.Min(values.Columns, all.Length); quantity++)
        {
            values[row, quantity] = all[quantity];
        }
    }

    private static Output OfHole(string name, string meaning) => new($"hole_<number>_{name}", meaning) { ForEach = Domain.Holes };

    private static (StokesProblem, Survey) Read(Section section)
    {
        var domain = Domain.Read(section);
        return (new StokesProblem(domain, section.Get(Viscosity)), Survey.Read(section, domain.Region, Survey.ExactVector));
    }
}
