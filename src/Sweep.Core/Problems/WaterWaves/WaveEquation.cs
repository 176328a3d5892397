using Sweep.Core.Geometry;
using Sweep.Core.Problems.Sloshing;
using Sweep.Core.Problems.Steady;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.WaterWaves;

/// <summary>How a <see cref="WaveProblem"/> is written in a study.</summary>
internal static class WaveEquation
{
    private static readonly Key<Stretch> Depth = new(
        "depth", Form.Positive.Select(depth => Stretch.Bed([new(0, -depth)])), "The depth of a level seabed. The surface is y = 0.");

    private static readonly Key<Stretch> Seabed = new(
        "seabed", SeabedForm(), "Vertices [[x, y], ...], or {x: [a, b], y: <formula of x>}. It goes on level from both ends.");

    private static readonly Key<IReadOnlyList<Stretch>> Bodies = new(
        "bodies",
        Form.List(Form.Mapping(
            [.. ShapeForms.Keys, OwnSettings.PointsKey],
            body => Stretch.Body(ShapeForms.Read(body), body.Find(OwnSettings.PointsKey)),
            ShapeForms.Rule)),
        "Fixed solids of any shape: submerged, on or in the seabed, or through the surface.")
    { Default = Array.Empty<Stretch>() };

    private static readonly Key<IReadOnlyList<Stretch>> Barriers = new(
        "barriers", Form.List(BarrierForm()), "Plates of no thickness, standing, hanging or free: {from, to}, or vertices [[x, y], ...].")
    { Default = Array.Empty<Stretch>() };

    private static readonly Key<double> Wavenumber = new("wavenumber", Form.Positive, "k of the incident wave, which comes from the left.");
    private static readonly Key<double> RelativeDepth = new("kh", Form.Positive, "k times the depth at the left.");
    private static readonly Key<double> Period = new("period", Form.Positive, "The wave's period.");

    private static readonly Key<double> Gravity =
        new("gravity", Form.Positive, "The acceleration of gravity, for `period`.") { Default = SloshingProblem.StandardGravity };

    private static readonly Key<double> Incidence =
        new("angle", Form.AtLeast(0), "From the x axis to the wave's direction, in degrees and below 90.") { Default = 0 };

    private static readonly Key<IReadOnlyList<ScalarField>> Exact = new(
        "exact", ComplexField.Written(ScalarField.RegionVariables, complex: true).Select(given => given.Parts), Survey.ExactScalar.Meaning);

    public static Equation<(WaveProblem Problem, Survey Survey)> Definition { get; } = new(
        "water-waves",
        "Reflection and transmission of a linear water wave by a seabed and long rigid structures.",
        [Depth, Seabed, Bodies, Barriers, Wavenumber, RelativeDepth, Period, Gravity, Incidence, .. Survey.Keys(Exact)],
        Read,
        KeyRule.OneOf(Depth, Seabed),
        KeyRule.OneOf(Wavenumber, RelativeDepth, Period));

    private static (WaveProblem, Survey) Read(Section section)
    {
        double angle = section.Get(Incidence);
        if (angle >= 90)
        {
            throw new ProblemException($"a wave at an `angle` of {Prose.Number(angle)}° never arrives", "Keep it below 90.")
            {
                Subject = Incidence.Name,
                DecidedBy = [Incidence.Name],
            };
        }

        var (bodies, barriers) = (section.Get(Bodies), section.Get(Barriers));
        var bed = section.Find(Seabed) ?? section.Get(Depth);
        if (section.Has(Depth) && bodies.Concat(barriers).FirstOrDefault() is { } structure)
        {
            bed = Stretch.Bed([bed.Points[0] with { X = structure.Points[0].X }]);
        }

        var channel = new Channel(bed, bodies, barriers);
        foreach (var (name, point) in section.Find(Survey.ProbesKey) ?? [])
        {
            RequireWet(channel, point, $"probe `{name}`", Survey.ProbesKey);
        }

        foreach (var point in section.Find(Survey.ErrorPointsKey) is { IsList: true } listed ? listed.Given : [])
        {
            RequireWet(channel, point, "the error point", Survey.ErrorPointsKey);
        }

        double wavenumber = section.Find(Wavenumber) ?? section.Find(RelativeDepth) / channel.LeftDepth
            ?? WaveProblem.WavenumberOf(Math.Pow(Math.Tau / section.Get(Period), 2) / section.Get(Gravity), channel.LeftDepth);
        return (new WaveProblem(channel, wavenumber, angle), Survey.Read(section, channel, Exact));
    }

    private static void RequireWet(Channel channel, Coordinates point, string name, Key key)
    {
        if (channel.Obstacle(point.InPlane) is { } place)
        {
            throw new ProblemException($"{name} at {point} lies {place}", "Move it into the water, or to one side of a barrier.")
            {
                Subject = key.Name,
                DecidedBy = [key.Name, .. Channel.Keys],
            };
        }
    }

    private static Form<Stretch> SeabedForm()
    {
        var x = new Key<IReadOnlyList<double>>("x", Form.List(Form.Number, 2, 2), "The range of x.") { Required = true };
        var y = new Key<FieldFormula>("y", Form.Field("x"), "The bed's y, a formula of x that is below 0.") { Required = true };
        return Form.Either(
            Form.List(ShapeForms.Point, 2).Select(Stretch.Bed),
            Form.Mapping([x, y], given => Stretch.Bed(given.Get(y), given.Get(x)[0], given.Get(x)[1])));
    }

    private static Form<Stretch> BarrierForm()
    {
        var vertices = Form.List(ShapeForms.Point, 2);
        var from = new Key<Point>("from", ShapeForms.Point, "One end of a flat plate.");
        var to = new Key<Point>("to", ShapeForms.Point, "Its other end.");
        var polyline = new Key<IReadOnlyList<Point>>("polyline", vertices, "The vertices of a bent plate.");
        return Form.Either(
            vertices.Select(given => Stretch.Barrier(given)),
            Form.Mapping(
                [from, to, polyline, OwnSettings.PointsKey],
                given => Stretch.Barrier(given.Find(polyline) ?? [given.Get(from), given.Get(to)], given.Find(OwnSettings.PointsKey)),
                KeyRule.OneOf(from, polyline),
                KeyRule.OneOf(to, polyline)));
    }
}
