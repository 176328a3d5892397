using System.Numerics;
using Sweep.Modeling;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Sloshing;

/// <summary>
/// Potential flow in a swayed tank, seen from the tank and starting from rest. On the surface
/// φ_t = -|∇φ|²/2 - g y + A(t) x - μ φ.
/// </summary>
internal sealed record SloshingProblem(Tank Tank) : IDrawable
{
    public const double StandardGravity = 9.81, DefaultEndTime = 10;

    public IReadOnlyList<Baffle> Baffles { get; init; } = [];

    /// <summary>A(t), minus the tank's acceleration along x.</summary>
    public Func<double, double> Forcing { get; init; } = _ => 0;

    /// <summary>The height of the surface at t = 0, as a function of x.</summary>
    public Func<double, double> InitialElevation { get; init; } = _ => 0;

    /// <summary>μ. Free waves decay as exp(-μt/2).</summary>
    public double Damping { get; init; }

    public double Gravity { get; init; } = StandardGravity;

    public double Density { get; init; } = 1;

    public double EndTime { get; init; } = DefaultEndTime;

    public IReadOnlyList<(string Name, Complex Point)> Probes { get; init; } = [];

    public void Draw(Drawing drawing)
    {
        drawing.Add(Mark.Boundary, Tank.Corners);
        drawing.Add(Mark.Surface, [Tank.Corners[0], Tank.Corners[^1]]);
        foreach (var baffle in Baffles)
        {
            drawing.Add(Mark.Boundary, [baffle.Root, baffle.Tip]);
        }

        foreach (var (name, point) in Probes)
        {
            drawing.Add(Mark.Probes, [point], name);
        }
    }

    /// <exception cref="ProblemException">A baffle or a probe is misplaced.</exception>
    public void Validate()
    {
        for (int i = 0; i < Baffles.Count; i++)
        {
            if (FaultOfBaffle(i) is var (cause, mend))
            {
                throw Fault($"baffle {i + 1} {cause}", mend, "baffles", "tank");
            }
        }

        foreach ((string name, Complex point) in Probes)
        {
            string probe = $"the probe {Prose.Quote(name)} at {Tank.Describe(point)}";
            if (Tank.Clearance(point) < -Tank.Tolerance)
            {
                throw Fault($"{probe} is outside the tank", "Move it inside; the still level is y = 0.", "probes", "tank");
            }

            if (Baffles.Any(baffle => baffle.DistanceTo(point) <= Tank.Tolerance))
            {
                throw Fault($"{probe} lies on a baffle, whose two faces differ", "Move it to one side.", "probes", "baffles");
            }
        }
    }

    private static ProblemException Fault(string cause, string mend, string subject, string other) =>
        new(cause, mend) { Subject = subject, DecidedBy = [subject, other] };

    /// <summary>
    /// In a convex tank, a root on a wall and a tip clear of the walls also keep the baffle's mirror image, from u = -1 to 0,
    /// out of the liquid.
    /// </summary>
    private (string Cause, string Mend)? FaultOfBaffle(int index)
    {
        Baffle baffle = Baffles[index];
        double tolerance = Tank.Tolerance, root = Tank.Clearance(baffle.Root), tip = Tank.Clearance(baffle.Tip);
        int met = Baffles.Take(index).TakeWhile(other => !baffle.Meets(other, tolerance)).Count();
        return baffle switch
        {
            _ when baffle.Length <= tolerance => ("has no length", "Move `to` into the liquid, or remove the baffle."),
            _ when Math.Max(baffle.Root.Imaginary, baffle.Tip.Imaginary) >= -tolerance =>
                ("reaches the surface", "Keep both of its ends below y = 0."),
            _ when Math.Min(root, tip) < -tolerance =>
                ("reaches outside the tank", "Put `from` on a wall and `to` in the liquid."),
            _ when root > tolerance && tip <= tolerance =>
                ("starts in the liquid and ends on a wall", "Swap `from` and `to`: the root comes first."),
            _ when root > tolerance =>
                ($"is detached: its root is {Prose.Number(root)} from the nearest wall", "Put `from` on a wall or the bottom."),
            _ when tip <= tolerance => ("has both ends on walls", "Leave its tip, `to`, free in the liquid."),
            _ when met < index => ($"meets baffle {met + 1}", "Move them apart or shorten one."),
            _ => null,
        };
    }
}
