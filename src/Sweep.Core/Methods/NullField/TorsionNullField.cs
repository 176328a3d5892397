using Sweep.Core.Geometry;
using Sweep.Core.Problems.Torsion;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.NullField;

/// <summary>Torsion of a round bar with round holes and inclusions. The work is done on the unit disc.</summary>
internal static class TorsionNullField
{
    public const int UsualOrder = 20, HighestOrder = 200;

    /// <summary>Solves with Fourier series of this order on every circle that does not have its own.</summary>
    /// <exception cref="ProblemException">A curve is not a circle, or an order is out of range.</exception>
    public static TorsionNullFieldSolution Solve(TorsionProblem problem, int order, Workspace workspace)
    {
        Check(problem, order);
        var materials = problem.Domain.Boundaries;
        long unknowns = materials.Sum(material => 2L * (material.Own.Order ?? order) + 1);
        workspace.Require(unknowns, unknowns);

        var bar = (Circle)materials[0].Curve;
        double[] stiffness = [0, .. materials.Skip(1).Select(material => material.ShearModulus / problem.ShearModulus)];
        FourierCircle[] circles = [.. materials.Select((material, index) =>
        {
            var circle = (Circle)material.Curve;
            Point centre = (circle.Centre - bar.Centre) / bar.Radius;
            return Interface(centre, circle.Radius / bar.Radius, index == 0, stiffness[index], material.Own.Order ?? order);
        })];
        return new(problem, circles, stiffness, new NullFieldSystem(circles, kernelLength: 2, workspace), workspace);
    }

    /// <summary>Refuses what <see cref="Solve"/> would refuse.</summary>
    public static void Check(TorsionProblem problem, int order)
    {
        FourierCircle.RequireCircles(problem.Domain.Region);
        FourierCircle.RequireOrders(problem.Domain, order, HighestOrder);
    }

    /// <summary>
    /// Inside an inclusion ∂uₙ/∂r = n uₙ/a, so the balance of traction leaves tₙ = -κ n uₙ/a - (1 - κ) gₙ in the matrix, with
    /// g = c_y cos θ - c_x sin θ. The given part is the answer for a lone inclusion and the unknown is (1 + κ) times the rest,
    /// so nothing grows with κ. The free outer circle is the case κ = 0, g = 0.
    /// </summary>
    private static FourierCircle Interface(Point centre, double radius, bool isOuter, double stiffness, int order)
    {
        var (given, perUnknown) = (CircleData.Zero(2 * order + 1), CircleData.Zero(2 * order + 1));
        (given.T[1], given.T[2]) = (stiffness - 1) / (stiffness + 1) * centre.TurnedRight;
        (given.U[1], given.U[2]) = (radius * given.T[1], radius * given.T[2]);
        perUnknown.U[0] = 1;
        for (int mode = 1; mode <= 2 * order; mode++)
        {
            perUnknown.U[mode] = 1 / (1 + stiffness);
            perUnknown.T[mode] = -stiffness / (1 + stiffness) * ((mode + 1) / 2) / radius;
        }

        return new FourierCircle(centre, radius, isOuter, given, perUnknown);
    }
}
