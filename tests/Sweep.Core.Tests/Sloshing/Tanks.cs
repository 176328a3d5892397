using System.Numerics;
using Sweep.Core.Methods.Sloshing;
using Sweep.Core.Problems.Sloshing;
using Sweep.Numerics;

namespace Sweep.Core.Tests.Sloshing;

/// <summary>The tanks of Shih, Chen, Chang and Soon, and a 90° V.</summary>
internal static class Tanks
{
    public static SloshingProblem Named(string name) => name switch
    {
        "narrow" => new(Tank.Rectangle(0.9, 0.6)),
        "plain" => new(Tank.Rectangle(1, 0.5)),
        "mid" => WithBaffle(new(0.5, -0.5), new(0.5, -0.125)),
        "quarter" => WithBaffle(new(0.25, -0.5), new(0.25, -0.125)),
        "shelf" => WithBaffle(new(0, -0.1), new(0.4, -0.1)),
        "trapezoid" => new(new Tank([0, new(2, -4), new(4, -4), 6])),
        "vee" => new(new Tank([-1, new(0, -1), 1])),
        _ => throw new ArgumentException(name),
    };

    public static SloshingProblem WithBaffle(Complex root, Complex tip) => Named("plain") with { Baffles = [new(root, tip)] };

    public static SloshingProblem Swayed(this SloshingProblem problem, double frequency, double amplitude = 0.002) =>
        problem with { Forcing = t => amplitude * frequency * frequency * Math.Sin(frequency * t) };

    public static SloshingProblem Until(this SloshingProblem problem, double time) => problem with { EndTime = time };

    public static SloshingSolution Solve(this SloshingProblem problem, SloshingSettings settings = null)
    {
        using var workspace = new Workspace();
        return SloshingSolver.Solve(problem, settings ?? new(), workspace);
    }

    public static void AssertWithin(double share, double expected, double actual) =>
        Assert.Equal(expected, actual, share * Math.Abs(expected));
}
