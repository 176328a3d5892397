using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Problems.Space;
using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems;

/// <summary>How a boundary is written: a shape, its own settings, and whatever its equation adds.</summary>
internal static class BoundaryForms
{
    /// <summary>A shape with no condition, such as a free surface in torsion.</summary>
    public static Form<Boundary> Plain { get; } = With([], (curve, own, _) => new Boundary(curve) { Own = own });

    /// <summary>A shape with further keys, such as an inclusion's <c>shear_modulus</c>.</summary>
    public static Form<TBoundary> With<TBoundary>(
        IReadOnlyList<Key> keys, Func<Curve, OwnSettings, Section, TBoundary> build, params IReadOnlyList<KeyRule> rules)
        where TBoundary : Boundary => WithShapes(ShapeForms.Keys, keys, build, rules);

    /// <summary>The same, with <see cref="ShapeForms.KeysWithCusps"/> or other forms of the shapes.</summary>
    public static Form<TBoundary> WithShapes<TBoundary>(
        IReadOnlyList<Key> shapes,
        IReadOnlyList<Key> keys,
        Func<Curve, OwnSettings, Section, TBoundary> build,
        params IReadOnlyList<KeyRule> rules)
        where TBoundary : Boundary =>
        Form.Mapping(
            [.. shapes, .. keys, .. OwnSettings.Keys],
            section => build(ShapeForms.Read(section), OwnSettings.Read(section), section),
            [ShapeForms.Rule, .. rules]);
}

/// <summary>How an equation's conditions are written: beside the shape, under <c>sides</c> and under <c>arcs</c>.</summary>
internal sealed class ConditionForms<TCondition>
    where TCondition : class
{
    private readonly IReadOnlyList<Key> keys;
    private readonly Func<Section, TCondition> read;
    private readonly Key<IReadOnlyList<(string Name, TCondition Value)>> sides, faces;
    private readonly Key<IReadOnlyList<Arc<TCondition>>> arcs;

    /// <param name="keys">The keys that make up a condition, such as <c>dirichlet</c> and <c>neumann</c>.</param>
    /// <param name="read">Reads the condition from a mapping that has at least one of the keys.</param>
    /// <param name="rules">Which of the keys exclude each other (<see cref="KeyRule.AtMostOneOf"/>).</param>
    public ConditionForms(IReadOnlyList<Key> keys, Func<Section, TCondition> read, params IReadOnlyList<KeyRule> rules)
    {
        (this.keys, this.read, Rules) = (keys, read, rules);
        var from = new Key<double>("from", Form.Number, "The value of s at which the arc starts.") { Required = true };
        var to = new Key<double>("to", Form.Number, "The value of s at which it ends; it may wrap past 2π.") { Required = true };
        var arc = Form.Mapping(
            [from, to, .. keys], given => new Arc<TCondition>(given.Get(from), given.Get(to), Require(given, "arc")), rules);
        var side = Form.Mapping(keys, given => Require(given, "side"), rules);
        sides =
            new("sides", Form.Named(side, SideNames.All, numbered: true), "Conditions for sides, by name or by number from 1.");
        faces = new(sides.Name, Form.Named(side, Cuboid.FaceNames, numbered: true), sides.Meaning);
        arcs = new("arcs", Form.List(arc), "Conditions for ranges of s, which runs from 0 to 2π.");
        Keys = [.. keys, sides, arcs];
    }

    /// <summary>The condition's keys, with <c>sides</c> and <c>arcs</c>.</summary>
    public IReadOnlyList<Key> Keys { get; }

    public IReadOnlyList<KeyRule> Rules { get; }

    /// <summary>What holds where the user gives nothing. Without it, such a part is refused.</summary>
    public TCondition? Default { get; init; }

    /// <summary>Whether a curve of <see cref="CurveOrSurface"/> may have a <see cref="Motion"/>.</summary>
    public bool MayMove { get; init; }

    /// <summary>
    /// A shape with its conditions. For further keys, pass <see cref="Keys"/> to <see cref="BoundaryForms.With"/>.
    /// </summary>
    public Form<Boundary<TCondition>> Boundary => BoundaryForms.With(Keys, Read, Rules);

    /// <summary>A shape of the plane or of space, with its conditions.</summary>
    public Form<EitherBoundary<TCondition>> CurveOrSurface => Form.Mapping<EitherBoundary<TCondition>>(
        [.. ShapeForms.Keys, .. SurfaceForms.Keys, .. keys, faces, arcs, .. MayMove ? [Motion.Key] : Array.Empty<Key>(),
            .. OwnSettings.Keys],
        section => SurfaceForms.Keys.FirstOrDefault(section.Has) is { } shape
            ? new(null, Read(section.Get(shape), section))
            : new(Read(ShapeForms.Read(section), OwnSettings.Read(section), section), null),
        [KeyRule.OneOf([.. ShapeForms.Keys, .. SurfaceForms.Keys]), .. Rules]);

    public Boundary<TCondition> Read(Curve curve, OwnSettings own, Section section) =>
        new(curve, keys.Any(section.Has) ? read(section) : Default, section.Find(sides), section.Find(arcs))
        {
            Own = own,
            Motion = section.Find(Motion.Key),
        };

    private SurfaceBoundary<TCondition> Read(Surface surface, Section section) => section.Has(Motion.Key)
        ? throw new ProblemException("only a curve of the plane can move", "Leave out `motion`.") { Subject = "motion", DecidedBy = [] }
        : !section.Has(arcs)
        ? new(surface, keys.Any(section.Has) ? read(section) : Default, section.Find(faces)) { Own = OwnSettings.Read(section) }
        : throw new ProblemException(
            $"`{surface.Kind}` has no arcs", "Use `sides` on a box, or `robin` with factors such as if(z > 0, 1, 0).")
        {
            Subject = "arcs",
            DecidedBy = [],
        };

    private TCondition Require(Section section, string part) => keys.Any(section.Has) ? read(section)
        : throw new ProblemException($"this {part} has no condition", $"Add {Prose.List(keys.Select(key => key.Name), "or")}.")
        {
            Subject = part + "s",
            DecidedBy = [],
        };
}
