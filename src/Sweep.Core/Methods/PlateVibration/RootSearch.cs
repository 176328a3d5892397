using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateVibration;

/// <summary>A root with its modes, which are orthogonal over the interior points.</summary>
internal sealed record Root(double Lambda, double Sigma, IReadOnlyList<Trial> Modes);

/// <summary>
/// Scans the subspace indicator, and refines its dips one mode at a time. Each mode that is found is taken out of the indicator nearby,
/// which uncovers any that it hid: the other half of a double root, or a root much closer than the step.
/// </summary>
internal sealed class RootSearch(VibrationLayout layout, Workspace workspace)
{
    // Dips above this are ripples on the plateau between roots.
    private const double Plateau = 0.5;

    // No dip is steeper than this multiple of the usual slope.
    private const double SteepestSlope = 3;

    private readonly List<Trial> dips = [];

    /// <summary>The dips that are too shallow to count as roots.</summary>
    public IEnumerable<Trial> Doubts => dips.Where(dip => !IsRoot(dip) && IsWanted(dip)).OrderBy(dip => dip.Lambda);

    /// <summary>Where the scan began.</summary>
    public double Start { get; } = layout.Settings.LambdaMin ?? Math.Min(layout.Step, layout.Highest / 2);

    /// <summary>Where it ended.</summary>
    public double End { get; private set; } = layout.Settings.LambdaMax ?? 2 * layout.Highest;

    /// <summary>The indicator is below this at the sample nearest to any root, even if its slope is twice the usual.</summary>
    private double Low => double.Hypot(2 * layout.Settings.AcceptBelow, layout.Slope * layout.Step);

    /// <summary>Within this distance, the dip of one mode may hide that of another.</summary>
    private double Reach => Math.Clamp(2 * Low / layout.Slope, 2 * layout.Step, 0.5 / Math.Sqrt(layout.Problem.Border.Curve.Area));

    public List<Root> Run()
    {
        // The scan overshoots the window, so that a root at its very end still shows as a dip.
        var (step, wanted) = (layout.Step, layout.Settings.Roots);
        var (before, _) = Sample(Math.Max(Start - 2 * step, Start / 2));
        var (here, second) = Sample(Math.Max(Start - step, Start * 0.75));
        while (before.Lambda < End)
        {
            // A high indicator shows that no root is near, and allows a longer stride.
            double stride = Math.Max(step, (here.Sigma - Low) / (SteepestSlope * layout.Slope));
            var (after, nextSecond) = Sample(here.Lambda + stride);
            bool isDip = here.Tension <= before.Tension && here.Tension < after.Tension && here.Sigma < Plateau;
            if (isDip || second < Low)
            {
                Explore(here, second, isDip, Math.Max(1.5 * step, Math.Max(stride, here.Lambda - before.Lambda)));
            }

            if (layout.Settings.LambdaMax is null && Groups(dips.Where(IsWanted)).ElementAtOrDefault(wanted - 1) is { } last)
            {
                End = Math.Min(End, last[^1].Lambda + step);
            }

            (before, here, second) = (here, after, nextSecond);
        }

        // Now that all neighbours are known, none can lower the flanks of a dip.
        var centred = dips.Where(IsRoot)
            .Select(dip => Recentred(dip, dips.FindAll(other => other != dip && Math.Abs(other.Lambda - dip.Lambda) < Reach)));
        var roots = Groups(centred.Where(IsWanted)).Select(Combine);
        return [.. layout.Settings.LambdaMax is null ? roots.Take(wanted) : roots];
    }

    private bool IsRoot(Trial dip) => dip.Sigma < layout.Settings.AcceptBelow;

    private bool IsWanted(Trial dip) => dip.Centre >= Start && dip.Centre <= End;

    /// <summary>The best function, and the indicator of the next where that can be low.</summary>
    private (Trial First, double Second) Sample(double lambda)
    {
        using var scope = workspace.Scope();
        var space = new TrialSpace(layout, lambda, workspace);
        var first = space.Best();
        if (double.IsNaN(first.Tension))
        {
            throw new ProblemException(
                $"the plate's functions overflow at λ = {Prose.Number(lambda)}", "Lower `lambda_max`, or change the unit of length.");
        }

        return (first, first.Sigma < Low ? space.Best(first).Sigma : 1);
    }

    private Trial Best(double lambda, IReadOnlyList<Trial> known)
    {
        using var scope = workspace.Scope();
        return new TrialSpace(layout, lambda, workspace).Best(known);
    }

    /// <summary>Finds all the modes that are not yet known within some width of a sample.</summary>
    private void Explore(Trial sample, double second, bool isDip, double width)
    {
        double lambda = sample.Lambda;
        for (bool isFirst = true; isFirst || second < Low; isFirst = false)
        {
            var known = dips.FindAll(dip => Math.Abs(dip.Lambda - lambda) < Reach + width);
            (double X, double Value) Point(double x) => (x, Math.Pow(Best(x, known).Tension, 2));
            var middle = known.Count == 0 ? (X: lambda, Value: sample.Tension * sample.Tension) : Point(lambda);
            double limit = isDip && isFirst ? Math.Max(Low, 2 * sample.Tension) : 1.1 * Low;
            if (!(middle.Value < limit * limit) || 2 * known.Count > layout.Interior.Rows
                || Point(lambda + width) is var right && right.Value <= middle.Value
                || Point(Math.Max(lambda - width, lambda / 2)) is var left && left.Value <= middle.Value)
            {
                return;
            }

            // The square of the tension is a parabola in λ. Its floor limits how well the root is known.
            double Tolerance(double square) => 1e-11 * lambda + 0.005 * Math.Sqrt(square) / layout.Slope;
            var dip = Best(Brent.Minimum(x => Point(x).Value, left, middle, right, Tolerance), known);
            dips.Add(layout.Basis == VibrationBasis.Combined && IsRoot(dip) ? Recentred(dip, known) : dip);
        }
    }

    /// <summary>
    /// Rounding roughens the floor of a dip, and a basis may lose a mode at its very root, which raises a spike there: the combined
    /// basis does so for a clamped edge. The parabola through two points on each flank sees neither.
    /// </summary>
    private Trial Recentred(Trial dip, IReadOnlyList<Trial> known)
    {
        double near = Math.Min(2.5 * dip.Tension / layout.Slope, Math.Min(layout.Step, dip.Lambda / 2)), far = 1.5 * near;
        double[] squares = [.. new[] { -far, -near, near, far }.Select(offset => Math.Pow(Best(dip.Lambda + offset, known).Tension, 2))];
        double curvature = (squares[0] + squares[3] - squares[1] - squares[2]) / (far * far - near * near);
        double shift = (squares[0] - squares[3]) / (2 * far * curvature);
        return curvature > 0 && Math.Abs(shift) < near / 2 ? dip with { Centre = dip.Lambda + shift } : dip;
    }

    /// <summary>Joins the dips whose distance is within their own error.</summary>
    private List<List<Trial>> Groups(IEnumerable<Trial> found)
    {
        // That is about the floor of a deep dip, which rounding blurs, but much less for the floor that a corner leaves.
        static double Error(double sigma) => 1e-8 + Math.Min(3 * sigma, 5e-4 + sigma / 4);
        List<List<Trial>> groups = [];
        foreach (var dip in found.OrderBy(dip => dip.Centre))
        {
            if (groups is not [.., [.., var last]]
                || layout.Slope * (dip.Centre - last.Centre) > Error(Math.Max(dip.Sigma, last.Sigma)))
            {
                groups.Add([]);
            }

            groups[^1].Add(dip);
        }

        return groups;
    }

    private Root Combine(List<Trial> group)
    {
        List<Trial> modes = [group.MinBy(dip => dip.Sigma)!];
        while (modes.Count < group.Count)
        {
            var next = Best(modes[0].Lambda, modes);
            foreach (var earlier in modes)
            {
                double shared = Vectors.Dot(earlier.Pattern, next.Pattern) / Vectors.Dot(earlier.Pattern, earlier.Pattern);
                Vectors.Axpy(-shared, earlier.Pattern, next.Pattern);
                Vectors.Axpy(-shared, earlier.Coefficients, next.Coefficients);
            }

            modes.Add(next);
        }

        return new(modes[0].Centre, modes[0].Sigma, modes);
    }
}
