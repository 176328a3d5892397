using Sweep.Core.Geometry;
using Sweep.Core.Methods.NullField;
using Sweep.Core.Problems.Viscoelastic;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.ComplexFourier;

/// <summary>Creep of a plane with round holes: one elastic solution for each history of loads, and two factors that carry time.</summary>
internal static class ComplexFourierSolver
{
    public const int UsualOrder = 40, HighestOrder = 300;

    // Among many holes the order starts lower, so that the modes of all holes stay near this count.
    private const int UsualModes = 320, LeastUsualOrder = 8, MostUnknowns = 6000;
    private const double WantedResidual = 1e-4;

    /// <summary>Refuses what <see cref="Solve"/> would refuse of the holes.</summary>
    public static void Check(ViscoelasticProblem problem, int? order)
    {
        FourierCircle.RequireCircles(problem.Domain.Region, "complex-fourier");
        FourierCircle.RequireOrders(problem.Domain, order ?? UsualOrder, HighestOrder);
    }

    /// <param name="problem">The problem.</param>
    /// <param name="order">The order of the holes that have none of their own; null to raise each until it fits.</param>
    /// <param name="times">Rising times, from 0 up.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="ProblemException">A hole is not round, an order is out of range, or a load is not finite.</exception>
    public static CreepSolution Solve(ViscoelasticProblem problem, int? order, double[] times, Workspace workspace)
    {
        Check(problem, order);
        Circle[] holes = [.. problem.Domain.Boundaries.Select(hole => (Circle)hole.Curve)];
        int?[] given = [.. problem.Domain.Boundaries.Select(hole => hole.Own.Order ?? order)];
        int[] orders = Array.ConvertAll(given, own => own ?? Math.Clamp(UsualModes / holes.Length, LeastUsualOrder, UsualOrder));
        var loads = problem.Patterns();
        workspace.Require(times.Length, 4L * (loads.Count + holes.Length));
        TimeFactors[][] factors =
            [.. loads.Select(pattern => HereditaryIntegral.Evaluate(problem.Creep, pattern.History, times, workspace.Cancellation))];
        while (true)
        {
            using var scope = workspace.Scope();
            var equations = new HoleEquations(holes, orders, workspace);
            (Potentials, TimeFactors[])[] patterns = [.. loads.Select(equations.Solve).Zip(factors)];
            Rim[] rims = [.. holes.Select((hole, k) => new Rim(hole, k, patterns, times.Length, workspace))];
            int[] finer = [.. orders.Select((own, k) =>
                given[k] ?? (rims[k].RelativeResidual > WantedResidual ? Math.Min(2 * own, HighestOrder) : own))];
            if (finer.SequenceEqual(orders) || HoleEquations.PerMode * finer.Sum() > MostUnknowns)
            {
                return new(times, patterns, rims, equations.Unknowns, equations.ConditionNumber);
            }

            orders = finer;
        }
    }
}
