using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Seepage;

/// <summary>∂h/∂t = DΔh in a dam, below an unknown water table on which h = y and ∂h/∂n = 0. Immutable.</summary>
internal sealed record SeepageProblem(Dam Dam) : IDrawable
{
    /// <summary>The keys that decide where the dam and its water stand.</summary>
    public static readonly string[] DamKeys = ["upstream", "downstream", "base", "initial", "initial_surface"];

    private const int OutlineSteps = 32;

    /// <summary>The times at which the solution is wanted, rising and above 0; none for a steady problem.</summary>
    public IReadOnlyList<double> Times { get; init; } = [];

    /// <summary>D. A steady problem has no use for it.</summary>
    public double Diffusivity { get; init; } = 1;

    public double Conductivity { get; init; } = 1;

    /// <summary>h at t = 0; null for the steady state of that time.</summary>
    public ScalarField? Initial { get; init; }

    /// <summary>The table at t = 0, or the first guess of a steady one: it lies where this equals y. Null for the higher level.</summary>
    public ScalarField? InitialSurface { get; init; }

    /// <summary>The x of the line through which the discharge is measured; null for the middle.</summary>
    public double? DischargeAt { get; init; }

    public IReadOnlyList<(string Name, Point Point)> Probes { get; init; } = [];

    /// <summary>Lays the fields and the error points over the wet region, once that is known.</summary>
    public Func<Region, Survey> SurveyOf { get; init; } = region => new(region);

    public bool IsSteady => Times.Count == 0;

    /// <summary>Whether a level or a condition changes with time.</summary>
    public bool IsDriven => new[] { Dam.Upstream.Level, Dam.Downstream.Level }.Any(level => level?.Uses("t") == true)
        || new[] { Dam.Upstream.Given, Dam.Downstream.Given, Dam.BaseCondition }
            .Any(given => given is not null && (given.A.Uses("t") || given.B.Uses("t") || given.Value.Uses("t")));

    /// <summary>The height of the first table at some s.</summary>
    /// <exception cref="ProblemException">There is no such table.</exception>
    public double StartingHeight(double s)
    {
        if (InitialSurface is not { } surface)
        {
            return Math.Max(Dam.Upstream.LevelAt(0), Dam.Downstream.LevelAt(0));
        }

        double Excess(double y) => surface.Values(PointSet.Of(Dam.At(s, y)))[0] - y;
        double low = Dam.Base, high = low + Excess(low);
        for (int doubling = 0; doubling < 20 && high > low && Excess(high) > 0; doubling++)
        {
            (low, high) = (high, 2 * high - Dam.Base);
        }

        if (!(high > low && Excess(high) <= 0))
        {
            throw new ProblemException(
                $"at the start there is no water table above {Dam.At(s, Dam.Base)}",
                "Give an `initial_surface` above the base, or an `initial` head that equals y at some height.")
            {
                Subject = "initial_surface",
                DecidedBy = DamKeys,
            };
        }

        return Bisection.Root(height => -Excess(height), low, high);
    }

    /// <summary>The corners of a fine polygon round what lies below a table, given its height at each s.</summary>
    public Point[] Outline(Func<double, double> height)
    {
        static IEnumerable<double> Steps(int count) => Enumerable.Range(0, count).Select(step => (double)step / count);
        double left = height(0), right = height(1);
        return
        [
            .. Steps(8 * OutlineSteps).Select(s => Dam.At(1 - s, height(1 - s))),
            .. Steps(OutlineSteps).Select(part => Dam.At(0, left + part * (Dam.Base - left))),
            Dam.At(0, Dam.Base),
            .. Steps(OutlineSteps).Select(part => Dam.At(1, Dam.Base + part * (right - Dam.Base))),
        ];
    }

    public void Draw(Drawing drawing)
    {
        Point[] outline = Outline(StartingHeight);
        drawing.Add(Mark.Surface, PointSet.Of(outline[..(8 * OutlineSteps + 1)]));
        drawing.Add(Mark.Boundary, PointSet.Of([.. outline[(8 * OutlineSteps)..], outline[0]]));
        foreach (var (name, point) in Probes)
        {
            drawing.Add(Mark.Probes, [point.X], [point.Y], name);
        }
    }
}
