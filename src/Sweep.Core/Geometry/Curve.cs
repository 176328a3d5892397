using Sweep.Modeling;

namespace Sweep.Core.Geometry;

/// <summary>Where a point lies with respect to a closed curve.</summary>
internal enum Position
{
    Inside,
    On,
    Outside,
}

/// <summary>
/// A closed plane curve that does not meet itself. Its parameter s runs from 0 to 2π, in the direction that the user wrote.
/// Curves are immutable, and threads share them.
/// </summary>
internal abstract class Curve
{
    // Area and length use the curve's own nodes: exact on a polygon, and geometrically convergent on a smooth curve.
    private const int QuadratureNodes = 1024;

    private readonly Lazy<Chords> chords;
    private readonly Lazy<(double Area, double Length, Point Centroid)> measures;
    private readonly Lazy<Circle> incircle;

    protected Curve()
    {
        chords = new(MakeChords);
        measures = new(Measure);
        incircle = new(() => InscribedCircle.Of(this));
    }

    /// <summary>The key that writes it in a study, such as <c>circle</c>.</summary>
    public abstract string Kind { get; }

    /// <summary>1 if s runs counter-clockwise, -1 if clockwise.</summary>
    public virtual int Orientation => 1;

    /// <summary>The box around it: exact, except for formulas, where it may fall short by 0.01% of the size.</summary>
    public virtual Box Bounds => Chords.Line.Bounds;

    /// <summary>The length that tolerances are measured against: the diagonal of its box.</summary>
    public double Size => Bounds.Diagonal;

    /// <summary>Points this close count as one. It allows for the rounding of coordinates far from the origin.</summary>
    public double Tolerance => 1e-11 * Size + Rounding;

    public virtual double Area => measures.Value.Area;

    public virtual double Length => measures.Value.Length;

    public virtual Point Centroid => measures.Value.Centroid;

    /// <summary>A circle inside, about as large as any. Its centre is the centroid where that is nearly as deep.</summary>
    public virtual Circle Incircle => incircle.Value;

    /// <summary>The fewest nodes that <see cref="Divide"/> can lay.</summary>
    public virtual int FewestNodes => 1;

    /// <summary>The values of s, in order, at which a curve of formulas turns abruptly.</summary>
    public virtual IReadOnlyList<double> Kinks => [];

    public Chords Chords => chords.Value;

    /// <summary>The uncertainty of its coordinates.</summary>
    internal double Rounding => 2e-15 * (Bounds.Centre.Length + Size);

    /// <summary>The points at these values of s, or their first or second derivatives with respect to s.</summary>
    public abstract Point[] Trace(double[] s, int derivative = 0);

    public Point At(double s, int derivative = 0) => Trace([s], derivative)[0];

    /// <summary>The number, from 0, of the side that holds s. A smooth curve is one side.</summary>
    public virtual int SideAt(double s) => 0;

    /// <summary>
    /// The parameters of some nodes, in order, and the range of s that each stands for: equal steps from s = 0.
    /// </summary>
    public virtual (double[] S, double[] Steps) Divide(int count)
    {
        var (s, steps) = (new double[count], new double[count]);
        for (int i = 0; i < count; i++)
        {
            (s[i], steps[i]) = (Math.Tau * i / count, Math.Tau / count);
        }

        return (s, steps);
    }

    /// <summary>The same nodes, but on a smooth curve half a step on, so that none is at s = 0.</summary>
    public double[] Midpoints(int count) => Array.ConvertAll(Divide(count).S, s => this is Polygon ? s : s + Math.PI / count);

    /// <summary>Where a point lies. Within <paramref name="tolerance"/> of the curve it is on it.</summary>
    public virtual Position Locate(Point point, double tolerance)
    {
        var (chord, _) = Chords.Line.Nearest(point, Chords.Slack + tolerance);
        if (chord >= 0)
        {
            if (Chords.Slack == 0)
            {
                return Position.On;
            }

            double s = Project(point, chord);
            Point away = point - At(s);
            return away.Length <= tolerance ? Position.On
                : Orientation * away.Dot(At(s, 1).TurnedRight) < 0 ? Position.Inside : Position.Outside;
        }

        return Chords.Line.Surrounds(point) ? Position.Inside : Position.Outside;
    }

    /// <summary>The value of s at the nearest point of the curve, for a point that is close to it.</summary>
    public double ParameterNear(Point point) => Angle.Wrap(Project(point, Chords.Line.Nearest(point).Segment));

    /// <summary>The distance from a point to the curve, to within the slack of its chords.</summary>
    public virtual double DistanceTo(Point point) => Chords.Line.Nearest(point).Distance;

    /// <summary>The distance from a point to the furthest point of the curve, to within the slack of its chords.</summary>
    public virtual double Reach(Point from) =>
        Enumerable.Range(0, Chords.Line.Count).Max(i => (Chords.Line[i].From - from).Length);

    protected virtual Chords MakeChords() => Chords.Along(this);

    protected ProblemException Fault(string cause, string mend) => new(cause, mend) { Subject = Kind, DecidedBy = [Kind] };

    /// <summary>Refuses a curve whose squared lengths overflow or vanish, or whose shape is lost in rounding.</summary>
    protected void RequireSoundSize()
    {
        if (!(Size is > 1e-100 and < 1e100 && Size > 100 * Rounding))
        {
            throw Fault(
                $"the {Kind} measures {Prose.Number(Size)} across at {Bounds.Centre}, which double precision cannot resolve",
                "Give it a size, change the unit of length, or move it nearer to the origin.");
        }
    }

    /// <summary>
    /// The parameter of the curve's nearest point, by Gauss-Newton steps from a chord that is close to the point.
    /// </summary>
    private double Project(Point point, int chord)
    {
        double width = Chords.S[chord + 1] - Chords.S[chord];
        double s = Chords.S[chord] + width * Chords.Line[chord].FractionNearest(point);
        for (int iteration = 0; iteration < 30 && Chords.Slack > 0; iteration++)
        {
            Point velocity = At(s, 1);
            double step = Math.Clamp((point - At(s)).Dot(velocity) / velocity.Dot(velocity), -width, width);
            if (!(Math.Abs(step) > 1e-14))
            {
                break;
            }

            s = Angle.Wrap(s + step);
        }

        return s;
    }

    // Green's theorem about a nearby origin: dA = (r × dr)/2, and the thin triangle's centroid is at 2r/3.
    private (double, double, Point) Measure()
    {
        var (s, steps) = Divide(Math.Max(QuadratureNodes, Chords.Line.Count));
        var (points, velocities, origin) = (Trace(s), Trace(s, 1), Bounds.Centre);
        var (area, length, moment) = (0.0, 0.0, default(Point));
        for (int i = 0; i < s.Length; i++)
        {
            double triangle = (points[i] - origin).Cross(velocities[i]) * steps[i] / 2;
            area += triangle;
            length += velocities[i].Length * steps[i];
            moment += 2 * triangle / 3 * (points[i] - origin);
        }

        return (Math.Abs(area), length, origin + moment / area);
    }
}
