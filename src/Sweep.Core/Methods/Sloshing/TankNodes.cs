using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Sweep.Core.Problems.Sloshing;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Sloshing;

/// <summary>
/// The nodes of the fit: those on the surface, on the two side walls, on the other walls, and on the baffles, in that order.
/// The row of a node is Re(m f), with f = φ + iψ. The multiplier m is √(length) on the surface, where φ is given, and
/// -i √(length) on solids, where ψ = 0.
/// </summary>
internal sealed class TankNodes
{
    /// <summary>How far to either side of a baffle, in its own lengths, the nodes of its faces lie.</summary>
    private const double FaceOffset = 1e-11;

    private readonly Tank tank;
    private readonly List<Complex> points = [], multipliers = [];
    private readonly int surfaceCount;
    private readonly GaussLegendre leftRule, rightRule;

    public TankNodes(SloshingProblem problem, SloshingSettings settings, LiquidSurface surface)
    {
        tank = problem.Tank;
        surfaceCount = surface.Weights.Length;
        foreach (double weight in surface.Weights)
        {
            Add(0, Math.Sqrt(weight * tank.Width));
        }

        IReadOnlyList<Complex> corners = tank.Corners;
        double perLength = settings.WallNodes / corners.Skip(1).Zip(corners, (to, from) => (to - from).Magnitude).Sum();
        leftRule = AddWall(corners[1], corners[0], perLength);
        rightRule = AddWall(corners[^2], corners[^1], perLength);
        MovingCount = points.Count;
        for (int corner = 1; corner < corners.Count - 2; corner++)
        {
            AddWall(corners[corner], corners[corner + 1], perLength);
        }

        int count = 2 * settings.BaffleOrder;
        foreach (Baffle baffle in problem.Baffles)
        {
            for (int node = 0; node < 2 * count; node++)
            {
                var u = new Complex(double.CosPi((node / 2 + 0.5) / (2 * count)), node % 2 == 0 ? FaceOffset : -FaceOffset);
                Add(baffle.At(u), new Complex(0, -Math.Sqrt(baffle.Length / count)));
            }
        }
    }

    public IReadOnlyList<Complex> Multipliers => multipliers;

    public ReadOnlySpan<Complex> Points => CollectionsMarshal.AsSpan(points);

    /// <summary>How many of the first nodes move with the surface.</summary>
    public int MovingCount { get; }

    /// <summary>The nodes when the surface is level.</summary>
    public static Complex[] AtRest(SloshingProblem problem, SloshingSettings settings, Workspace workspace)
    {
        var surface = new LiquidSurface(problem.Tank, settings.MostModes, settings.SurfaceNodes, workspace);
        surface.Place(new double[settings.MostModes + 1]);
        var nodes = new TankNodes(problem, settings, surface);
        nodes.Follow(surface);
        return nodes.Points.ToArray();
    }

    /// <summary>Moves the nodes onto the surface, and stretches the side walls to its ends.</summary>
    [MethodImpl(Compile.Hot)]
    public void Follow(LiquidSurface surface)
    {
        int node = 0;
        for (; node < surfaceCount; node++)
        {
            points[node] = surface.Points[node];
        }

        foreach (double abscissa in leftRule.Nodes)
        {
            points[node++] = Between(tank.Corners[1], surface.LeftEnd, abscissa);
        }

        foreach (double abscissa in rightRule.Nodes)
        {
            points[node++] = Between(tank.Corners[^2], surface.RightEnd, abscissa);
        }
    }

    private static Complex Between(Complex from, Complex to, double abscissa) => from + (to - from) * ((1 + abscissa) / 2);

    private GaussLegendre AddWall(Complex from, Complex to, double nodesPerLength)
    {
        double length = (to - from).Magnitude;
        var rule = GaussLegendre.Rule(Math.Max(4, (int)Math.Ceiling(nodesPerLength * length - 1e-9)));
        for (int i = 0; i < rule.Nodes.Length; i++)
        {
            Add(Between(from, to, rule.Nodes[i]), new Complex(0, -Math.Sqrt(rule.Weights[i] / 2 * length)));
        }

        return rule;
    }

    private void Add(Complex point, Complex multiplier)
    {
        points.Add(point);
        multipliers.Add(multiplier);
    }
}
