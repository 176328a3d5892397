using Sweep.Core.Geometry;
using Sweep.Core.Problems;

namespace Sweep.Core.Solvers;

/// <summary>A closed plane curve. A faulty one is refused with a <see cref="Modeling.ProblemException"/>.</summary>
public sealed class Contour
{
    private readonly Curve curve;

    private Contour(Curve curve) => this.curve = curve;

    /// <summary>A circle.</summary>
    public static Contour Circle(double radius, (double X, double Y) centre = default) =>
        new(new Circle(radius, new Point(centre.X, centre.Y)));

    /// <summary>An ellipse with the semi-axes a and b, the first at an angle to the x axis, in radians.</summary>
    public static Contour Ellipse(double a, double b, (double X, double Y) centre = default, double angle = 0) =>
        new(new Ellipse(a, b, new Point(centre.X, centre.Y), angle));

    /// <summary>A polygon, with its vertices in either direction.</summary>
    public static Contour Polygon(params IEnumerable<(double X, double Y)> vertices) =>
        new(new Polygon([.. vertices.Select(vertex => new Point(vertex.X, vertex.Y))]));

    /// <summary>The curve with u given on it, as a function of x and y.</summary>
    public ConditionedContour Dirichlet(Func<double, double, double> value) => Robin(1, 0, value);

    /// <summary>The curve with ∂u/∂n given on it, where n points out of the region.</summary>
    public ConditionedContour Neumann(Func<double, double, double> value) => Robin(0, 1, value);

    /// <summary>The curve with a·u + b·∂u/∂n given on it.</summary>
    public ConditionedContour Robin(double a, double b, Func<double, double, double> value) =>
        new(new Boundary<ScalarCondition>(curve, new ScalarCondition(a, b, ScalarField.Of(place => value(place.X, place.Y)))));
}

/// <summary>A <see cref="Contour"/> with its boundary condition.</summary>
public sealed class ConditionedContour
{
    internal ConditionedContour(Boundary<ScalarCondition> boundary) => Boundary = boundary;

    internal Boundary<ScalarCondition> Boundary { get; }
}
