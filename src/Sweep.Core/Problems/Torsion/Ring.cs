using Sweep.Core.Geometry;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems.Torsion;

/// <summary>Equal round holes or inclusions, evenly spaced about a centre. Unlike a list, their number can be swept.</summary>
internal sealed record Ring(int Count, double RingRadius, double Radius, double Phase = 0, double ShearModulus = 0)
{
    public static Form<Ring> Written { get; } = MakeForm();

    public IEnumerable<BarPart> About(Point centre) => Enumerable.Range(0, Count).Select(index =>
        new BarPart(new Circle(Radius, centre + RingRadius * Point.Direction(Phase + Math.Tau * index / Count)), ShearModulus));

    private static Form<Ring> MakeForm()
    {
        var count = new Key<int>("count", Form.Count(0, 1000), "How many circles there are.") { Required = true };
        var ring = new Key<double>("ring_radius", Form.AtLeast(0), "From the bar's centre to theirs.") { Required = true };
        var phase = new Key<double>("phase", Form.Number, "The angle of the first, in radians.") { Default = 0 };
        var modulus = new Key<double>("shear_modulus", Form.AtLeast(0), "Their shear modulus; 0 for holes.") { Default = 0 };
        return Form.Mapping(
            [count, ring, ShapeForms.Radius, phase, modulus],
            given =>
                new Ring(given.Get(count), given.Get(ring), given.Get(ShapeForms.Radius), given.Get(phase), given.Get(modulus)));
    }
}
