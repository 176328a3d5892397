using Sweep.Core.Geometry;
using Sweep.Core.Problems.Space;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Laplace;

/// <summary>How a Laplace problem is written in a study, and the columns that all its methods report.</summary>
internal static class LaplaceEquation
{
    public static readonly EitherDomainKeys<ScalarCondition> Domain = new(ScalarCondition.FormsWithFloating, bodies: true);

    public static readonly Key<KnownField> Incident = new(
        "incident",
        ScalarField.InRegion.Select(KnownField.Of),
        "A harmonic field that the bodies disturb, such as x for a stream. Conditions and results are for the total.");

    public static readonly Key<ReferenceValue> Reference = new(
        "reference", ReferenceForm(), "u at one point, if only derivatives are given.")
    {
        DefaultRule = "a mean of 0 over the boundary; outside bodies, no constant term far away",
    };

    public static readonly Key<IReadOnlyList<ScalarField>> Exact = new(
        Survey.ExactScalar.Name,
        ComplexValued.Written(ScalarField.RegionVariables).Select<IReadOnlyList<ScalarField>>(field => [field]),
        Survey.ExactScalar.Meaning);

    public static readonly Equation<LaplaceCase> Definition = new(
        "laplace",
        "Δu = 0 inside a boundary with holes, or outside bodies, in the plane or in space.",
        [.. Domain.Keys, Incident, Reference, .. Survey.Keys(Exact)],
        Read,
        Domain.Rules);

    public static readonly FieldReport Fields =
        new([("u", "The solution"), ("du_dx", "∂u/∂x"), ("du_dy", "∂u/∂y")], inSpace: [("du_dz", "∂u/∂z")]);

    private static readonly Output OuterFlux =
        new("outer_flux", "∮ ∂u/∂n round the outer boundary.") { When = outline => outline.Has(Domain.Outer) };

    private static readonly Output HoleFlux =
        new("hole_<number>_flux", "∮ ∂u/∂n round each hole, with n into the hole.") { ForEach = Domain.Holes };

    private static readonly Output BodyFlux =
        new("body_<number>_flux", "∮ ∂u/∂n round each body, with n into the body.") { ForEach = Domain.Bodies };

    private static readonly Output AtInfinity = new("u_infinity", "The constant term of u far away, beside the incident field.")
    {
        When = outline => outline.Has(Domain.Bodies),
    };

    /// <summary>The columns that <c>Report</c> fills.</summary>
    public static IReadOnlyList<Output> Outputs => [.. OfBorders, .. Fields.Outputs];

    /// <summary>The columns that <see cref="ReportBorders"/> fills.</summary>
    public static IReadOnlyList<Output> OfBorders => [OuterFlux, HoleFlux, BodyFlux, AtInfinity];

    /// <summary>Whether a condition has <c>i</c>.</summary>
    public static bool IsComplex(Outline outline) =>
        outline.HasImaginaryUnit(ScalarCondition.DirichletKey, ScalarCondition.NeumannKey, ScalarCondition.RobinKey);

    /// <summary>Reports a solution, by the problem's own survey unless another is given.</summary>
    public static void Report(Job job, HarmonicField solution, Survey? survey = null)
    {
        var given = job.Problem(Definition);
        ReportBorders(job, given.Either.Borders, solution.Fluxes, solution.AtInfinity);
        WarnOfUnused(job, given.Either.Reference, solution.OnlyDerivativesGiven);
        Fields.Report(job, survey ?? given.Survey, solution, solution.FreshPoints);
    }

    /// <summary>Reports the flux through each border, and outside bodies the constant far away.</summary>
    public static void ReportBorders(
        Job job, IEnumerable<IBorder> borders, IEnumerable<double> fluxes, double? atInfinity, string suffix = "")
    {
        Output Part(Output output) => suffix == "" ? output : output with { Name = output.Name + suffix };
        foreach (var (border, flux) in borders.Zip(fluxes))
        {
            if (border.Role == Role.Outer)
            {
                job.Report(Part(OuterFlux), flux);
            }
            else
            {
                job.Report(Part(border.Role == Role.Hole ? HoleFlux : BodyFlux), border.Number, flux);
            }
        }

        if (atInfinity is { } far)
        {
            job.Report(Part(AtInfinity), far);
        }
    }

    public static void WarnOfUnused(Job job, ReferenceValue? reference, bool onlyDerivativesGiven)
    {
        if (reference is not null && !onlyDerivativesGiven)
        {
            job.Warn("`reference` is not used, because the boundary conditions fix the level of u");
        }
    }

    private static LaplaceCase Read(Section section)
    {
        var domain = Domain.Read(section);
        var exact = section.Find(Exact);
        if (exact is [var field])
        {
            exact = domain.Plane is { } plane && LaplaceCase.HasComplexConditions(plane) ? ComplexValued.Split(field).Parts
                : field is ComplexValued ? throw ComplexValued.Refusal : exact;
        }

        var survey = new Survey(
            domain.Region, section.Find(Survey.ProbesKey), section.Find(Survey.FieldsKey), exact, section.Find(Survey.ErrorPointsKey));
        var (incident, reference) = (section.Find(Incident), section.Find(Reference));
        return domain.Space is { } space
            ? new(null, new SpaceLaplaceProblem(space, incident, reference), survey)
            : new(new LaplaceProblem(domain.Plane!, incident, reference), null, survey);
    }

    private static Form<ReferenceValue> ReferenceForm()
    {
        var point = new Key<Coordinates>("point", ShapeForms.Coordinates, "A point of the region or its boundary.")
        {
            Required = true,
        };
        var value = new Key<double>("value", Form.Number, "The value of u there.") { Default = 0 };
        return Form.Mapping([point, value], given => new ReferenceValue(given.Get(point), given.Get(value)));
    }
}
