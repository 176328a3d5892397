using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Geometry;

/// <summary>A curve given by the user's formulas, whose exact derivatives give its normals and curvature.</summary>
internal abstract class FormulaCurve : Curve
{
    private int orientation;

    public sealed override int Orientation => orientation;

    /// <summary>Whether it stands still somewhere, and so has no normal there.</summary>
    public bool HasCusp { get; private set; }

    public sealed override IReadOnlyList<double> Kinks => field ??= HasCusp ? [] : FindKinks();

    /// <summary>The name of the parameter in the formulas.</summary>
    protected abstract string Variable { get; }

    /// <summary>A formula with its first and second derivatives.</summary>
    protected FieldFormula[] WithDerivatives(FieldFormula formula) =>
        [formula, formula.Derivative(Variable), formula.Derivative(Variable).Derivative(Variable)];

    protected double[] Values(FieldFormula[] formulas, int derivative, double[] s)
    {
        var values = new double[s.Length];
        formulas[derivative].Evaluate([s], values);

        for (int i = 0; derivative > 0 && i < s.Length; i++)
        {
            values[i] = double.IsFinite(values[i]) ? values[i] : Limit(formulas, derivative, s[i]) ?? values[i];
        }

        // Curvature may be infinite, as on |cos s|^1.5; only the few methods that use it will mind.
        int bad = derivative < 2 ? Array.FindIndex(values, value => !double.IsFinite(value)) : -1;
        return bad < 0 ? values : throw Fault(
            $"{Prose.Quote(formulas[0].ToString())} has no finite {(derivative == 0 ? "value" : "slope")} at {Place(s[bad])}",
            $"Write a formula that is smooth for {Variable} from 0 to 2*pi.");
    }

    /// <summary>Refuses a curve that is open, stops, or meets itself. A constructor calls it last.</summary>
    protected void RequireSimple(bool mayStop = false)
    {
        RequireSoundSize();
        var (start, end) = (At(0), At(Math.Tau));
        if ((end - start).Length > 1e-8 * Size + Rounding)
        {
            throw Fault(
                $"the curve is open: it starts at {start} and ends at {end}",
                $"Write formulas that come back to their start as {Variable} goes from 0 to 2*pi.");
        }

        if (Chords.Line.FindSelfContact(Tolerance) is var (first, second))
        {
            throw Fault(
                $"the curve meets itself near {Chords.Line[first].From}, "
                    + $"at {Place(Chords.S[first])} and {Place(Chords.S[second])}",
                $"It must go round once, without loops, as {Variable} goes from 0 to 2*pi.");
        }

        double[] s = [.. Chords.S, Math.PI / 2, Math.PI, 3 * Math.PI / 2];
        int stop = Array.FindIndex(Trace(s, 1), velocity => velocity.Length <= 1e-9 * Size);
        HasCusp = stop >= 0;
        if (HasCusp && !mayStop)
        {
            throw Fault(
                $"the curve has no normal at {Place(s[stop])}, where it stands still", "Round the cusp, or use a `polygon`.");
        }

        orientation = Chords.Line.SignedArea < 0 ? -1 : 1;
    }

    protected string Place(double s) => $"{Variable} = {Prose.Number(s)}";

    /// <summary>Halves each range of s over which the tangent turns, for as long as one half still holds a turn.</summary>
    private double[] FindKinks()
    {
        const int Ranges = 256, Halvings = 36;
        const double LeastTurn = 0.02, Shift = 0.618;
        double width = Math.Tau / Ranges;
        double[] starts = [.. Enumerable.Range(0, Ranges).Select(range => (range - Shift) * width)];
        Point[] Tangents(double past) => Trace([.. starts.Select(s => Angle.Wrap(s + past))], 1);
        for (int halving = 0; halving < Halvings && starts.Length > 0; halving++)
        {
            width /= 2;
            starts = [.. starts, .. starts.Select(s => s + width)];
            var turns = Tangents(0).Zip(Tangents(width), (from, to) => Math.Abs(Math.Atan2(from.Cross(to), from.Dot(to))));
            starts = [.. starts.Zip(turns).Where(range => range.Second > LeastTurn).Select(range => range.First)];
        }

        return [.. starts.Select(s => Math.Abs(s) < Corner.Aside ? 0 : Angle.Wrap(s)).Distinct().Order()];
    }

    /// <summary>The limit of a derivative whose formula gives 0/0, as for cos²θ √(1 - sin θ) at π/2; null if it has none.</summary>
    private static double? Limit(FieldFormula[] formulas, int derivative, double s)
    {
        double[] around = [s - 2e-6, s - 1e-6, s + 1e-6, s + 2e-6], slopes = new double[4], values = new double[4];
        formulas[derivative].Evaluate([around], slopes);
        formulas[0].Evaluate([around], values);
        double mean = slopes.Average();
        return slopes.All(slope => Math.Abs(slope - mean) < 1e-4 * (Math.Abs(mean) + Math.Abs(values[0]))) ? mean : null;
    }
}

/// <summary>The curve (x(s), y(s)), in either direction.</summary>
internal sealed class ParametricCurve : FormulaCurve
{
    private readonly FieldFormula[] x, y;

    /// <summary>Takes two formulas whose only variable is <c>s</c>.</summary>
    public ParametricCurve(FieldFormula x, FieldFormula y, bool mayHaveCusps = false)
    {
        (this.x, this.y) = (WithDerivatives(x), WithDerivatives(y));
        RequireSimple(mayHaveCusps);
    }

    public ParametricCurve(string x, string y)
        : this(FieldFormula.Parse(x, "s"), FieldFormula.Parse(y, "s"))
    {
    }

    public override string Kind => "curve";

    protected override string Variable => "s";

    public override Point[] Trace(double[] s, int derivative = 0) =>
        [.. Values(x, derivative, s).Zip(Values(y, derivative, s), (across, up) => new Point(across, up))];
}

/// <summary>The curve r(θ) about a centre; s is θ.</summary>
internal sealed class PolarCurve : FormulaCurve
{
    private readonly FieldFormula[] radius;

    /// <summary>Takes a formula whose only variable is <c>theta</c>.</summary>
    public PolarCurve(FieldFormula radius, Point centre = default)
    {
        (this.radius, Centre) = (WithDerivatives(radius), centre);
        RequireSimple();
    }

    public PolarCurve(string radius, Point centre = default)
        : this(FieldFormula.Parse(radius, "theta"), centre)
    {
    }

    public Point Centre { get; }

    public override string Kind => "polar";

    protected override string Variable => "theta";

    public override Point[] Trace(double[] s, int derivative = 0)
    {
        double[] r = Values(radius, 0, s);
        double[] slope = derivative > 0 ? Values(radius, 1, s) : [], bend = derivative > 1 ? Values(radius, 2, s) : [];
        var points = new Point[s.Length];
        for (int i = 0; i < s.Length; i++)
        {
            if (r[i] <= 0)
            {
                throw Fault($"the polar radius is {Prose.Number(r[i])} at {Place(s[i])}", "It must stay above 0.");
            }

            points[i] = derivative switch
            {
                0 => Centre + r[i] * Point.Direction(s[i]),
                1 => new Point(slope[i], r[i]).TurnedBy(Point.Direction(s[i])),
                _ => new Point(bend[i] - r[i], 2 * slope[i]).TurnedBy(Point.Direction(s[i])),
            };
        }

        return points;
    }
}
