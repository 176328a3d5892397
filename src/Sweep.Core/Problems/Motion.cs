using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems;

/// <summary>Where the point of a shape that is written at (x, y) stands at the time t.</summary>
internal sealed record Motion(KnownField X, KnownField Y)
{
    public static readonly Key<Motion> Key =
        new("motion", MakeForm(), "`{x, y}`: where the point that the shape has at (x, y) stands at the time t.");

    /// <summary>The curve at one time. Each of its points keeps its s, and so its condition. It is not yet checked.</summary>
    public MovedCurve Move(Curve curve, double time) => new(curve, this, time);

    private static Form<Motion> MakeForm()
    {
        Key<ScalarField> Coordinate(string name) =>
            new(name, ScalarField.InRegion, $"The new {name}, a formula of the written place and t.")
            {
                Default = ScalarField.Parse(name),
                DefaultRule = name,
            };
        var (x, y) = (Coordinate("x"), Coordinate("y"));
        return Form.Mapping([x, y], given => new Motion(KnownField.Of(given.Get(x)), KnownField.Of(given.Get(y))));
    }
}

/// <summary>A curve under a <see cref="Motion"/>, at one time. It has normals, but no curvature.</summary>
internal sealed class MovedCurve(Curve written, Motion motion, double time) : Curve
{
    public override string Kind => written.Kind;

    public override int Orientation => written.Orientation;

    public override int FewestNodes => written.FewestNodes;

    public override IReadOnlyList<double> Kinks => written.Kinks;

    public override int SideAt(double s) => written.SideAt(s);

    public override (double[] S, double[] Steps) Divide(int count) => written.Divide(count);

    public override Point[] Trace(double[] s, int derivative = 0)
    {
        if (derivative > 1)
        {
            return Array.ConvertAll(s, _ => new Point(double.NaN, double.NaN));
        }

        var points = PointSet.Of(written.Trace(s));
        Point[] Pairs(ScalarField x, ScalarField y) =>
            [.. x.Values(points, time).Zip(y.Values(points, time), (across, up) => new Point(across, up))];
        return derivative == 0 ? Pairs(motion.X.Value, motion.Y.Value) :
        [
            .. written.Trace(s, 1).Zip(Pairs(motion.X.AlongX, motion.Y.AlongX), Pairs(motion.X.AlongY, motion.Y.AlongY))
                .Select(part => part.First.X * part.Second + part.First.Y * part.Third),
        ];
    }

    /// <summary>Refuses a curve that the motion has shrunk to nothing, turned inside out or made to meet itself.</summary>
    public MovedCurve Checked()
    {
        RequireSoundSize();
        return Orientation * Chords.Line.SignedArea > 0 && Chords.Line.FindSelfContact(Tolerance) is null ? this
            : throw new ProblemException($"the {Kind} crosses itself or has turned inside out", "Keep it a simple curve.");
    }

    // Sides that stay straight keep their exact chords, so that a probe may stand on a vertex.
    protected override Chords MakeChords()
    {
        Chords along = Chords.Along(this);
        if (written is not Polygon polygon)
        {
            return along;
        }

        Point[] vertices = Trace([.. polygon.Corners.SkipLast(1)]);
        var sides = new Polyline([.. vertices, vertices[0]]);
        bool areStraight = Trace(along.S).All(point => sides.Nearest(point).Distance <= 1e-11 * sides.Bounds.Diagonal);
        return areStraight ? new(sides, [.. polygon.Corners], 0) : along;
    }
}
