using Sweep.Core.Methods.NullField;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateNullField;

/// <summary>The bending of a disc with round holes, after Hsiao, Lee and Chen, "A new method for plates with circular holes".</summary>
internal static class PerforatedDisc
{
    public const int UsualOrder = 16, HighestOrder = 100;

    private const int MostUnknownsUnasked = 2000;
    private const double GoodMisfit = 1e-8;

    /// <param name="problem">The plate.</param>
    /// <param name="order">The highest Fourier mode; null to double the usual one until the edge conditions are met.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="ProblemException">The method cannot take the plate.</exception>
    public static PlateNullFieldSolution Solve(PlateProblem problem, int? order, Workspace workspace)
    {
        var load = Check(problem, order);
        var solution = new PlateNullFieldSolution(problem, load, Orders(problem, order), workspace);
        bool isFree = order is null && problem.Domain.Boundaries.Any(boundary => boundary.Own.Order is null);
        for (int next = 2 * UsualOrder; isFree && next < 2 * HighestOrder; next *= 2)
        {
            if (solution.RelativeResidual <= GoodMisfit || 2 * solution.Unknowns > MostUnknownsUnasked)
            {
                break;
            }

            solution = new(problem, load, Orders(problem, Math.Min(next, HighestOrder)), workspace);
        }

        return solution;
    }

    public static int[] Orders(PlateProblem problem, int? order) =>
        [.. problem.Domain.Boundaries.Select(boundary => boundary.Own.Order ?? order ?? UsualOrder)];

    /// <summary>Refuses what <see cref="Solve"/> would, and returns the load.</summary>
    public static UniformLoad Check(PlateProblem problem, int? order)
    {
        static ProblemException Fault(string key, string cause, string mend, params string[] decidedBy) =>
            new(cause, mend) { Subject = key, DecidedBy = decidedBy };
        FourierCircle.RequireCircles(problem.Region);
        if (problem.FoundationStiffness > 0)
        {
            string key = PlateEquation.FoundationStiffness.Name;
            throw Fault(key, "the null-field method takes no foundation", "Use the method `mfs`.", key);
        }

        if (problem.FreeCorners.Any(corner => corner.Force != 0))
        {
            throw Fault("corner_forces", "the null-field method takes no `corner_forces`", "Use the method `mfs`.", "force");
        }

        if (!problem.IsHeld)
        {
            throw Fault(
                "outer", "no edge holds the deflection, so the plate can move rigidly", "Clamp or simply support a circle.", "edge");
        }

        var load = new UniformLoad(problem);
        int lowest = load.AtRim == 0 ? 1 : 2;
        foreach (var (border, own) in problem.Region.Borders.Zip(Orders(problem, order)))
        {
            if (own < lowest || own > HighestOrder)
            {
                throw Fault(
                    "order",
                    $"{border.Name} has `order` {own}",
                    $"Use one from {lowest} to {HighestOrder}{(lowest > 1 ? ", since there is a load" : "")}.",
                    ["order", "load"]);
            }
        }

        return load;
    }
}
