using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Plates;
using Sweep.Core.Problems.Steady;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Table = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.IReadOnlyList<System.Numerics.Complex>>;

namespace Sweep.Core.Problems.PlateScattering;

/// <summary>Stations at equal steps round an obstacle, the first along x. Each is a source, a radial dipole and a listener.</summary>
/// <param name="Count">K.</param>
/// <param name="Circle">The circle that they stand on.</param>
/// <param name="Noise">Each datum is multiplied by 1 + this × a uniform number from -1 to 1.</param>
/// <param name="Seed">Chooses those numbers.</param>
/// <param name="Measured">The K × K tables f, g, f̃ and g̃; null if they are to be computed for the problem's obstacle.</param>
internal sealed record Stations(int Count, Circle Circle, double Noise = 0, int Seed = 0, IReadOnlyList<Table>? Measured = null)
{
    private const int UsualCount = 8;

    public static readonly Key<double> RadiusKey =
        new("station_radius", Form.Positive, "Recover the obstacle from the data of stations on a circle of this radius.");

    public static readonly Key<IReadOnlyList<Table>> MeasuredKey =
        new("measurements", MeasuredForm(), "The stations' data. The obstacle under `bodies` is then only the first guess.");

    private static readonly Key<int> CountKey =
        new("stations", Form.Count(2, 256), "The number of stations.") { DefaultRule = $"{UsualCount}, or the size of `measurements`" };

    private static readonly Key<Point> CentreKey = new("station_centre", ShapeForms.Point, "The centre of the stations and of the radii.")
    {
        Aliases = ["station_center"],
        DefaultRule = "the origin",
    };

    private static readonly Key<double> NoiseKey =
        new("noise", Form.AtLeast(0), "The largest relative error that is added to each datum.") { Default = 0 };

    private static readonly Key<int> SeedKey = new("seed", Form.Count(0), "Chooses the noise.") { Default = 0 };

    public static IReadOnlyList<Key> Keys { get; } = [RadiusKey, CountKey, CentreKey, NoiseKey, SeedKey, MeasuredKey];

    public static Stations? Read(Section section, ScatteringProblem problem)
    {
        if (section.Find(RadiusKey) is not { } radius)
        {
            return Keys.FirstOrDefault(section.Has) is not { } stray ? null
                : throw Fault(stray, $"`{stray.Name}` belongs to the recovery of a shape", "Add `station_radius`, or remove it.", []);
        }

        var (circle, measured) = (new Circle(radius, section.Find(CentreKey) ?? default), section.Find(MeasuredKey));
        int count = section.Find(CountKey) ?? measured?[0].Count ?? UsualCount;
        if (measured?.Any(table => table.Count != count || table.Any(row => row.Count != count)) == true)
        {
            throw Fault(
                MeasuredKey, $"the `measurements` are not all {count} by {count}", "Give each station a row and a column.", ["stations"]);
        }

        if (problem.HasEdgeValues || problem.Domain.Boundaries is not [var body] || body.Pieces.Any(p => p.Condition.Kind != Edge.Clamped))
        {
            throw Fault(RadiusKey, "only one clamped obstacle at rest can be recovered", "Give one body with `edge: clamped`.", ["edge"]);
        }

        string[] deciding = [RadiusKey.Name, CentreKey.Name, .. Region.ShapeKeys];
        var view = new PolarView(body.Curve, circle.Centre);
        if (view.GreatestRadius >= radius)
        {
            throw Fault(
                RadiusKey,
                "the stations do not enclose the obstacle",
                $"Use a `station_radius` above {Prose.Number(view.GreatestRadius)}.",
                deciding);
        }

        return view.FindHiddenPoint() is not { } hidden ? new(count, circle, section.Get(NoiseKey), section.Get(SeedKey), measured)
            : throw Fault(
                RadiusKey,
                $"the obstacle is not star-shaped about {circle.Centre}: it is hidden at {hidden}",
                "Put `station_centre` where the whole edge is seen from inside.",
                deciding);
    }

    private static ProblemException Fault(Key key, string cause, string mend, string[] deciding) =>
        new(cause, mend) { Subject = key.Name, DecidedBy = deciding };

    private static Form<IReadOnlyList<Table>> MeasuredForm()
    {
        var number = Form.Either(
            Form.List(Form.Number, 2, 2).Select(parts => new Complex(parts[0], parts[1])),
            ComplexField.Written([], complex: true).Select(field => field.Values(PointSet.Of(default(Point)))[0]));
        Key<Table> Of(string name, string meaning) => new(name, Form.List(Form.List(number, 2), 2, 256), meaning) { Required = true };
        Key<Table>[] keys =
        [
            Of("f", "The scattered v: a row for each listener, and a column for each source."),
            Of("g", "∂v/∂r for those sources."),
            Of("f_tilde", "v for the dipoles."),
            Of("g_tilde", "∂v/∂r for the dipoles."),
        ];
        return Form.Mapping<IReadOnlyList<Table>>(keys, section => [.. keys.Select(section.Get)]);
    }
}
