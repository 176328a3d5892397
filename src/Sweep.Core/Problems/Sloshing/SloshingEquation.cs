using System.Numerics;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Sloshing;

/// <summary>How a <see cref="SloshingProblem"/> is written in a study file.</summary>
internal static class SloshingEquation
{
    private static readonly Form<Complex> Position = ShapeForms.Point.Select(point => new Complex(point.X, point.Y));

    private static readonly Key<double> Width = new("width", Form.Positive, "The width of a rectangular tank, from x = 0.");
    private static readonly Key<double> Depth = new("depth", Form.Positive, "The depth of the still liquid in it.");
    private static readonly Key<IReadOnlyList<Complex>> Walls = new(
        "walls", Form.List(Position, 3), "The corners of a convex tank, from the left waterline (y = 0) round to the right.");

    private static readonly Key<Complex> From = new("from", Position, "The root, on a wall.") { Required = true };
    private static readonly Key<Complex> To = new("to", Position, "The tip, in the liquid.") { Required = true };

    private static readonly Key<Tank> Container = new(
        "tank",
        Form.Mapping([Width, Depth, Walls], ReadTank, KeyRule.OneOf(Width, Walls), KeyRule.AtMostOneOf(Depth, Walls)),
        "`{width, depth}`, or `{walls}`. The still level is y = 0.")
    { Required = true };

    private static readonly Key<IReadOnlyList<Baffle>> Baffles = new(
        "baffles",
        Form.List(Form.Mapping([From, To], baffle => new Baffle(baffle.Get(From), baffle.Get(To)))),
        "Thin, submerged plates fixed to the walls.")
    { Default = Array.Empty<Baffle>() };

    private static readonly Key<FieldFormula> Forcing = new(
        "forcing", Form.Field("t"), "Minus the tank's acceleration along x: a sway d*sin(w*t) gives d*w^2*sin(w*t).")
    { DefaultRule = "0" };

    private static readonly Key<FieldFormula> InitialElevation =
        new("initial_elevation", Form.Field("x"), "The height of the surface at the start.") { DefaultRule = "0" };

    private static readonly Key<double> Gravity =
        new("gravity", Form.Positive, "The acceleration of gravity.") { Default = SloshingProblem.StandardGravity };

    private static readonly Key<double> Density =
        new("density", Form.Positive, "The liquid's density. It scales only pressure and energy.") { Default = 1 };

    private static readonly Key<double> EndTime =
        new("end_time", Form.Positive, "How long the motion is followed.") { Default = SloshingProblem.DefaultEndTime };

    private static readonly Key<double> Damping =
        new("damping", Form.AtLeast(0), "Rayleigh damping: free waves decay as exp(-damping*t/2).") { Default = 0 };

    public static Key<IReadOnlyList<(string Name, Complex Point)>> Probes { get; } =
        new("probes", Form.Named(Position), "Points `name: [x, y]` at which to record elevation, velocity and pressure.")
        { Default = Array.Empty<(string, Complex)>() };

    public static Equation<SloshingProblem> Instance { get; } = new(
        "sloshing",
        "Nonlinear waves in a swayed two-dimensional tank with baffles, by potential flow.",
        [Container, Baffles, Forcing, InitialElevation, Damping, Gravity, Density, EndTime, Probes],
        Read);

    private static Tank ReadTank(Section tank) =>
        tank.Has(Walls) ? new Tank(tank.Get(Walls)) : Tank.Rectangle(tank.Get(Width), tank.Get(Depth));

    private static SloshingProblem Read(Section section)
    {
        FieldFormula? forcing = section.Find(Forcing), elevation = section.Find(InitialElevation);
        var problem = new SloshingProblem(section.Get(Container))
        {
            Baffles = section.Get(Baffles),
            Forcing = t => forcing?.At(t) ?? 0,
            InitialElevation = x => elevation?.At(x) ?? 0,
            Damping = section.Get(Damping),
            Gravity = section.Get(Gravity),
            Density = section.Get(Density),
            EndTime = section.Get(EndTime),
            Probes = section.Get(Probes),
        };
        problem.Validate();
        return problem;
    }
}
