using Sweep.Core.Geometry;
using Sweep.Core.Problems.Diffusion;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Seepage;

/// <summary>How a <see cref="SeepageProblem"/> is written in a study.</summary>
internal static class SeepageEquation
{
    public static readonly Key<double> EndTime = new(DiffusionEquation.EndTime.Name, Form.Positive, DiffusionEquation.EndTime.Meaning)
    {
        DefaultRule = "a steady problem",
    };

    public static readonly Key<IReadOnlyList<(string Name, Point Point)>> Probes =
        new(Survey.ProbesKey.Name, Form.Named(ShapeForms.Point), "Named points in the dam, for the head and the table above them.");

    private static readonly Key<ScalarCondition>[] Kinds =
        [ScalarCondition.DirichletKey, ScalarCondition.NeumannKey, ScalarCondition.RobinKey];

    private static readonly Key<FieldFormula> X = new("x", Form.Field("y"), "The face's x, a formula of y.") { Required = true };

    private static readonly Key<FieldFormula> Level =
        new("level", Form.Field("t"), "The y of the water against the face, a formula of t. Above it the face seeps.");

    private static readonly Form<Face> FaceForm = Form.Mapping(
        [X, Level, .. Kinds], given => new Face(given.Get(X), given.Find(Level), ReadCondition(given)), KeyRule.OneOf([Level, .. Kinds]));

    private static readonly Key<Face> Upstream = new("upstream", FaceForm, "The left face: `{x, level}`.") { Required = true };

    private static readonly Key<Face> Downstream = new("downstream", FaceForm, "The right face: `{x, level}`.") { Required = true };

    private static readonly Key<double> BaseHeight = new("y", Form.Number, "The height of the base.") { Default = 0 };

    private static readonly Key<(double Y, ScalarCondition? Condition)> Base = new(
        "base",
        Form.Mapping([BaseHeight, .. Kinds], given => (given.Get(BaseHeight), ReadCondition(given)), KeyRule.AtMostOneOf(Kinds)),
        "The level base: its `y`, and a condition on the head.")
    {
        Default = (0, null),
        DefaultRule = "impervious, at y = 0",
    };

    private static readonly Key<double> Diffusivity =
        new("diffusivity", Form.Positive, "D, transmissivity over storage. It is needed with `end_time`.");

    private static readonly Key<double> Conductivity =
        new("conductivity", Form.Positive, "The hydraulic conductivity. It scales only the discharge.") { Default = 1 };

    private static readonly Key<ScalarField> Initial = new("initial", ScalarField.InRegion, "The head at t = 0.")
    {
        DefaultRule = "hydrostatic under `initial_surface`; without that, the steady state of t = 0",
    };

    private static readonly Key<ScalarField> InitialSurface = new(
        "initial_surface", Form.Field("x").Select(ScalarField.Of), "The water table at t = 0, or the first guess of a steady one.")
    {
        DefaultRule = "where `initial` equals y",
    };

    private static readonly Key<double> DischargeAt =
        new("discharge_at", Form.Number, "The x of the upright line through which `discharge` flows.") { DefaultRule = "the middle" };

    public static Equation<SeepageProblem> Definition { get; } = new(
        "seepage",
        "Groundwater in a dam, steady or transient, below a water table that is found with the head: ∂h/∂t = DΔh.",
        [Upstream, Downstream, Base, Diffusivity, Conductivity, Initial, InitialSurface, EndTime, DiffusionEquation.Times, DischargeAt,
            Probes, Survey.FieldsKey, Survey.ExactScalar, Survey.ErrorPointsKey],
        Read);

    private static ScalarCondition? ReadCondition(Section section) =>
        Kinds.FirstOrDefault(section.Has) is { } key ? section.Get(key) : null;

    private static SeepageProblem Read(Section section)
    {
        var (height, condition) = section.Get(Base);
        var (fields, exact, errorPoints) =
            (section.Find(Survey.FieldsKey), section.Find(Survey.ExactScalar), section.Find(Survey.ErrorPointsKey));
        bool isTransient = section.Has(EndTime) || section.Has(DiffusionEquation.Times);
        var dam = new Dam(section.Get(Upstream), section.Get(Downstream), height, condition ?? ScalarCondition.Neumann(0));
        var problem = new SeepageProblem(dam)
        {
            Times = isTransient ? DiffusionEquation.ReadTimes(section) : [],
            Diffusivity = isTransient ? section.Get(Diffusivity) : section.Find(Diffusivity) ?? 1,
            Conductivity = section.Get(Conductivity),
            Initial = section.Find(Initial) ?? section.Find(InitialSurface),
            InitialSurface = section.Find(InitialSurface) ?? section.Find(Initial),
            DischargeAt = section.Find(DischargeAt),
            Probes = section.Find(Probes) ?? [],

            // The table decides which of the listed points are wet, so a dry one is no mistake.
            SurveyOf = region => new(region, null, fields, exact, errorPoints is null ? null : new(errorPoints.Count, errorPoints.PointAt)),
        };
        RequireLevels(problem);
        RequireInside(problem);
        return problem;
    }

    private static void RequireLevels(SeepageProblem problem)
    {
        var dam = problem.Dam;
        double upstream = dam.Upstream.LevelAt(0), downstream = dam.Downstream.LevelAt(0);
        if (problem.IsSteady && problem.IsDriven)
        {
            throw new ProblemException(
                "a level or a condition depends on t, but the problem is steady", "Add `end_time`.")
            {
                DecidedBy = [],
            };
        }

        if (dam.Upstream.Level?.Uses("t") == false && dam.Downstream.Level?.Uses("t") == false && downstream >= upstream)
        {
            throw Fault(
                $"the downstream level, {Prose.Number(downstream)}, is not below the upstream one, {Prose.Number(upstream)}",
                "Put the reservoir upstream, on the left.",
                Downstream);
        }

        if (dam.Upstream.Level?.Uses("t") == false && upstream <= dam.Base)
        {
            throw Fault($"the upstream level, {Prose.Number(upstream)}, is not above the base", "Raise it.", Upstream);
        }

        if (problem.InitialSurface is null && Math.Max(upstream, downstream) <= dam.Base)
        {
            throw Fault("no level tells where the water table starts", "Add `initial_surface`.", Upstream);
        }

        double top = Enumerable.Range(0, 9).Max(step => problem.StartingHeight(step / 8.0));
        dam.RequireApart(Math.Max(top, Math.Max(upstream, downstream)));
    }

    private static void RequireInside(SeepageProblem problem)
    {
        // Faults of the fields and the error points are the same on any region.
        problem.SurveyOf(Region.Inside(new Circle(1)));
        foreach (var (name, point) in problem.Probes.Where(probe => !problem.Dam.Contains(probe.Point)))
        {
            throw Fault($"probe `{name}` at {point} lies outside the dam", "Move it between the faces and above the base.", Probes);
        }

        if (problem.DischargeAt is { } x && !problem.Dam.Contains(new(x, problem.Dam.Base)))
        {
            throw Fault($"`discharge_at` is {Prose.Number(x)}, which is off the base", "Put it between the faces.", DischargeAt);
        }
    }

    private static ProblemException Fault(string cause, string mend, Key key) =>
        new(cause, mend) { Subject = key.Name, DecidedBy = [key.Name, .. SeepageProblem.DamKeys] };
}
