using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems.Seepage;

/// <summary>One face of a dam, x = X(y), with the water that stands against it or another condition.</summary>
/// <param name="X">A formula of y.</param>
/// <param name="Level">The height of that water, a formula of t; null if the face has a condition instead.</param>
/// <param name="Given">That condition.</param>
internal sealed record Face(FieldFormula X, FieldFormula? Level, ScalarCondition? Given)
{
    private readonly FieldFormula slope = X.Derivative("y");

    public double SlopeAt(double y) => slope.At(y);

    /// <summary>The condition below the water table. On a face that seeps, h = y above the level.</summary>
    public ScalarCondition Condition(bool seeps) => Given ?? ScalarCondition.Dirichlet(
        ScalarField.Of(place => seeps ? Math.Max(place.Y, LevelAt(place.Time)) : LevelAt(place.Time)));

    /// <summary>The level, or -∞ if there is none.</summary>
    /// <exception cref="ProblemException">It is not finite.</exception>
    public double LevelAt(double time) => Level?.At(time) switch
    {
        null => double.NegativeInfinity,
        { } level when double.IsFinite(level) => level,
        _ => throw new ProblemException(
            $"the level {Prose.Quote(Level.ToString())} is not finite at t = {Prose.Number(time)}",
            "Guard it with if(condition, a, b)."),
    };
}

/// <summary>A dam between two faces on a level base. A point is x = (1 - s)·Upstream.X(y) + s·Downstream.X(y), for s from 0 to 1.</summary>
/// <param name="Upstream">The left face.</param>
/// <param name="Downstream">The right face.</param>
/// <param name="Base">The height of the base.</param>
/// <param name="BaseCondition">What holds on it.</param>
internal sealed record Dam(Face Upstream, Face Downstream, double Base, ScalarCondition BaseCondition)
{
    public double WidthAt(double y) => Downstream.X.At(y) - Upstream.X.At(y);

    public Point At(double s, double y) => new(Upstream.X.At(y) + s * WidthAt(y), y);

    /// <summary>The s of a point; outside [0, 1] beyond a face, and NaN where the faces have crossed.</summary>
    public double FractionOf(Point point) =>
        WidthAt(point.Y) is > 0 and var width ? (point.X - Upstream.X.At(point.Y)) / width : double.NaN;

    /// <summary>Whether a point is between the faces and above the base, give or take the digits that a user types.</summary>
    public bool Contains(Point point) => point.Y >= Base - Region.TypingTolerance * WidthAt(Base)
        && Math.Abs(FractionOf(point) - 0.5) <= 0.5 + Region.TypingTolerance;

    /// <summary>Refuses faces that meet, or are not finite, up to some height.</summary>
    public void RequireApart(double top)
    {
        const int Steps = 32;
        for (int step = 0; step <= Steps; step++)
        {
            double y = Base + (top - Base) * step / Steps, width = WidthAt(y);
            if (!(width > 0 && double.IsFinite(width)))
            {
                throw new ProblemException(
                    $"the faces {(double.IsFinite(width) ? "cross" : "are not finite")} at y = {Prose.Number(y)}, below the water",
                    "Keep the upstream face to the left of the downstream one, as high as the water stands.")
                {
                    Subject = "downstream",
                    DecidedBy = SeepageProblem.DamKeys,
                };
            }
        }
    }
}
