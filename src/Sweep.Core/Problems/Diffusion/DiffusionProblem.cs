using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Space;
using Sweep.Modeling;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Diffusion;

/// <summary>c·∂u/∂t = ∇·(k A ∇u) + f in a bounded region of the plane or of space. Immutable, and shared by jobs.</summary>
/// <param name="Domain">The region. Read its conditions through <see cref="Runs"/>, <see cref="Rows"/> or <see cref="Resolve"/>.</param>
/// <param name="Medium">k, c and A.</param>
/// <param name="Initial">u at the <see cref="StartTime"/>.</param>
/// <param name="Times">The times at which the solution is wanted, as the run meets them. The columns are those of the last.</param>
/// <param name="Survey">What the user wants to see, in the region as it stands at the last time.</param>
internal sealed record DiffusionProblem(
    EitherDomain<ScalarCondition> Domain, Medium Medium, ScalarField Initial, IReadOnlyList<double> Times, Survey Survey) : IDrawable
{
    /// <summary>Stands for k in a condition that is read before the medium is known.</summary>
    private static readonly ScalarField Conductivity = double.NaN;

    /// <summary>f; null for 0.</summary>
    public ScalarField? Source { get; init; }

    /// <summary>0, unless the run goes backward.</summary>
    public double StartTime { get; init; }

    /// <summary>Where the run ends: 0 if it goes backward.</summary>
    public double EndTime => Times[^1];

    public bool IsBackward => StartTime > EndTime;

    public bool IsMoving => Domain.Plane?.Boundaries.Any(boundary => boundary.Motion is not null) == true;

    public IRegion Region => Domain.Region;

    public IReadOnlyList<IBorder> Borders => Domain.Borders;

    /// <summary>The diagonal of the region's box.</summary>
    public double Size => Region.ViewSize;

    public IEnumerable<ScalarCondition> Conditions =>
        Domain.Plane?.Boundaries.SelectMany(boundary => boundary.Pieces.Select(piece => piece.Condition))
        ?? Domain.Space!.Boundaries.SelectMany(boundary => boundary.Conditions);

    /// <summary>Whether the left side of a condition changes with time, so that no one matrix serves all times.</summary>
    public bool HasChangingFactors => Conditions.Any(condition =>
        new[] { condition.A, condition.B, condition.Direction?.X, condition.Direction?.Y, condition.DirectionZ }
            .Any(factor => factor?.Uses("t") == true));

    /// <summary>Whether the source or the right side of a condition changes with time.</summary>
    public bool HasChangingData => Source?.Uses("t") == true || Conditions.Any(condition => condition.Value.Uses("t"));

    /// <summary>The condition n·(k A ∇u) = value.</summary>
    public static ScalarCondition Flux(ScalarField value) => new(0, Conductivity, value);

    /// <summary>A condition as written, with k in place if it gives a <see cref="Flux"/>, and along A·n if it has no direction.</summary>
    public ScalarCondition Resolve(ScalarCondition condition)
    {
        Point Conormal(Place place) => Medium.Anisotropy.Times(new Point(place.NormalX, place.NormalY));
        return condition with
        {
            B = ReferenceEquals(condition.B, Conductivity) ? Medium.Conductivity : condition.B,
            Direction = condition.Direction is not null || Medium.Anisotropy == Anisotropy.None ? condition.Direction
                : (ScalarField.Of(place => Conormal(place).X), ScalarField.Of(place => Conormal(place).Y)),
        };
    }

    /// <summary>Cuts the nodes of one of the <see cref="Borders"/> into runs under one condition.</summary>
    public IEnumerable<(int Start, Nodes Nodes, ScalarCondition Condition)> Runs(int border, Nodes nodes) =>
        Domain.Runs(border, nodes).Select(run => (run.Start, run.Nodes, Resolve(run.Condition)));

    /// <summary>The conditions at some nodes of one of the <see cref="Borders"/>.</summary>
    /// <exception cref="ProblemException">The data are not finite, or a condition says nothing about u.</exception>
    public BoundaryRows Rows(int border, Nodes nodes, double time) =>
        BoundaryRows.Of(Borders[border], Runs(border, nodes), nodes, known: null, time);

    /// <summary>The region of a plane domain as it stands at one time.</summary>
    /// <exception cref="ProblemException">The motion has spoilt it.</exception>
    public static Region RegionAt(Domain<Boundary<ScalarCondition>> domain, double time)
    {
        try
        {
            Curve[] curves = [.. domain.Boundaries.Select(part => part.Motion?.Move(part.Curve, time).Checked() ?? part.Curve)];
            return Geometry.Region.Inside(curves[0], curves[1..]);
        }
        catch (ProblemException fault)
        {
            throw new ProblemException($"at t = {Prose.Number(time)}, {fault.Cause}", "Change the `motion`, or lower `end_time`.")
            {
                Subject = Motion.Key.Name,
            };
        }
    }

    /// <summary>The survey for errors at one time. Of a moving region it keeps the error points that are then inside.</summary>
    public Survey SurveyAt(double time) => !IsMoving || time == EndTime ? Survey : new(
        RegionAt(Domain.Plane!, time),
        exact: Survey.Exact,
        errorPoints: Survey.ErrorPoints is { } points ? new(points.Count, points.PointAt) : null);

    /// <summary>Refuses what a method cannot solve if it needs a fixed region and time running forward.</summary>
    public void RequireFixedAndForward(string method)
    {
        if (IsMoving || IsBackward)
        {
            throw new ProblemException(
                $"`{method}` cannot {(IsMoving ? "follow a moving boundary" : "run backward in time")}", "Use `spacetime-trefftz`.")
            {
                Subject = IsMoving ? Motion.Key.Name : "final",
                DecidedBy = IsMoving ? [] : ["direction"],
            };
        }
    }

    public void Draw(Drawing drawing) => Survey.Draw(drawing);
}
