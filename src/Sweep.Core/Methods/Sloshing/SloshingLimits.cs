using System.Numerics;
using System.Runtime.CompilerServices;
using Sweep.Core.Problems.Sloshing;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Sloshing;

/// <summary>The bounds of what the method can describe.</summary>
internal static class SloshingLimits
{
    private const double SteepestSlope = 3;
    private const int BaffleSamples = 16;

    /// <summary>What is wrong with the flow as last evaluated; null if it is sound.</summary>
    [MethodImpl(Compile.Hot)]
    public static string? FaultOf(SloshingFlow flow, SloshingProblem problem)
    {
        LiquidSurface surface = flow.Surface;
        Tank tank = problem.Tank;
        if (!double.IsFinite(flow.Energy + surface.LeftEnd.Imaginary + surface.RightEnd.Imaginary))
        {
            return "the motion is not finite";
        }

        if (surface.LeftEnd.Imaginary <= tank.Corners[1].Imaginary || surface.RightEnd.Imaginary <= tank.Corners[^2].Imaginary)
        {
            return "the surface falls to the foot of a side wall";
        }

        for (int i = 0; i < surface.Points.Length; i++)
        {
            if (Math.Abs(surface.Tangents[i].Imaginary) >= SteepestSlope * surface.Tangents[i].Real)
            {
                return "the surface reaches a slope of 3, as when a wave overturns";
            }

            if (tank.Clearance(surface.Points[i]) < -tank.Tolerance)
            {
                return "the surface touches the bottom";
            }
        }

        for (int b = 0; b < problem.Baffles.Count; b++)
        {
            for (int i = 0; i <= BaffleSamples; i++)
            {
                Complex point = problem.Baffles[b].At((double)i / BaffleSamples);
                if (surface.Above(point.Real).Imaginary <= point.Imaginary)
                {
                    return "a baffle is uncovered";
                }
            }
        }

        return null;
    }
}
