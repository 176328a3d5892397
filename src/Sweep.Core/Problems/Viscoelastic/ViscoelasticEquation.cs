using Sweep.Core.Geometry;
using Sweep.Core.Problems.Elasticity;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Viscoelastic;

/// <summary>How a <see cref="ViscoelasticProblem"/> is written in a study.</summary>
internal static class ViscoelasticEquation
{
    public static readonly Key<IReadOnlyList<LoadedHole>> Holes =
        new("holes", Form.List(HoleForm(), 1), "The holes in the unbounded plane.") { Required = true, Aliases = ["bodies"] };

    public static readonly Key<IReadOnlyList<double>> Time = new(
        "time", OneOrMore(Form.AtLeast(0)), "When the columns hold, and histories end. A list gives the times of the histories.")
    {
        Aliases = ["end_time"],
        DefaultRule = "0, just after loading",
    };

    private static readonly Key<FarField> FarStress =
        new("far_field", FarFieldForm(), "The stress far away: numbers, formulas of t, or lists of [t, value].")
        {
            Default = FarField.None,
            DefaultRule = "none",
        };

    private static readonly Key<double> ShearModulus =
        new("shear_modulus", Form.Positive, "The instant shear modulus: the spring that is in series with the rest.") { Required = true };

    private static readonly Key<IReadOnlyList<double>> KelvinModulus =
        new("kelvin_modulus", OneOrMore(Form.Positive), "The shear modulus of each Kelvin unit.");

    private static readonly Key<IReadOnlyList<double>> KelvinViscosity =
        new("kelvin_viscosity", OneOrMore(Form.Positive), "The viscosity of each Kelvin unit.");

    private static readonly Key<double> MaxwellViscosity =
        new("maxwell_viscosity", Form.Positive, "The viscosity of a dashpot in series, which creeps without end.");

    private static readonly Key<double> BulkModulus = new("bulk_modulus", Form.Positive, "The bulk modulus, if the volume is elastic.");

    private static readonly Key<double> PoissonRatio =
        new("poisson_ratio", Form.Between(-1, 0.5), "Poisson's ratio, if that is constant; above -1.");

    public static readonly Equation<(ViscoelasticProblem Problem, Survey Survey, IReadOnlyList<double>? Times)> Definition = new(
        "viscoelastic",
        "Creep of an unbounded, linear viscoelastic plane with holes, under any history of loads.",
        [
            Holes, FarStress, ShearModulus, KelvinModulus, KelvinViscosity, MaxwellViscosity, BulkModulus, PoissonRatio,
            ElasticityEquation.Plane, Time, .. Survey.Keys(Survey.ExactVector),
        ],
        Read,
        KeyRule.OneOf(BulkModulus, PoissonRatio));

    /// <summary>Those of elasticity. The von Mises stress is left out, since the stress along z has a history of its own.</summary>
    public static readonly IReadOnlyList<(string Name, string Meaning)> Quantities = ElasticityEquation.Components;

    public static readonly FieldReport Fields = new(Quantities);

    public static Form<IReadOnlyList<double>> OneOrMore(Form<double> number) =>
        Form.Either(number.Select<IReadOnlyList<double>>(value => [value]), Form.List(number, 1));

    private static Form<LoadedHole> HoleForm()
    {
        var pressure = new Key<Load>("pressure", LoadHistory.Written, "The pressure in it: a number, a formula of t, or [t, value]s.");
        var traction = new Key<Load>("traction", LoadHistory.Written, "The normal traction on its rim, which is minus the pressure.")
        {
            Aliases = ["normal_traction"],
        };
        Load Traction(Section given) =>
            given.Find(pressure) is { } load ? load with { Size = -load.Size } : given.Find(traction) ?? Load.None;
        return BoundaryForms.With(
            [pressure, traction],
            (curve, own, given) => new LoadedHole(curve, Traction(given)) { Own = own },
            KeyRule.AtMostOneOf(pressure, traction));
    }

    private static Form<FarField> FarFieldForm()
    {
        static Key<Load> Component(string axes) => new($"sigma_{axes}", LoadHistory.Written, $"σ{axes}; tension is positive.")
        {
            Aliases = [axes, $"s{axes}"],
            Default = Load.None,
            DefaultRule = "0",
        };

        var (xx, yy, xy) = (Component("xx"), Component("yy"), Component("xy"));
        return Form.Mapping([xx, yy, xy], given => new FarField(given.Get(xx), given.Get(yy), given.Get(xy)));
    }

    private static (ViscoelasticProblem, Survey, IReadOnlyList<double>?) Read(Section section)
    {
        var holes = section.Get(Holes);
        var domain = new Domain<LoadedHole>(Region.AroundHoles(holes.Select(hole => hole.Curve)), holes);
        var problem = new ViscoelasticProblem(domain, ReadCreep(section), section.Get(FarStress));
        return (problem, Survey.Read(section, domain.Region, Survey.ExactVector), section.Find(Time));
    }

    private static Creep ReadCreep(Section section)
    {
        var (moduli, viscosities) = (section.Find(KelvinModulus) ?? [], section.Find(KelvinViscosity) ?? []);
        if (moduli.Count != viscosities.Count)
        {
            throw new ProblemException(
                $"`kelvin_modulus` has {Prose.Count(moduli.Count, "value")}, but `kelvin_viscosity` has {viscosities.Count}",
                "Give one of each for every Kelvin unit.")
            {
                Subject = moduli.Count > 0 ? KelvinModulus.Name : KelvinViscosity.Name,
                DecidedBy = [],
            };
        }

        (double, double)[] dashpot = section.Find(MaxwellViscosity) is { } viscosity ? [(0, viscosity)] : [];
        var shear = Creep.Chain(section.Get(ShearModulus), moduli.Zip(viscosities).Concat(dashpot));
        var plane = section.Get(ElasticityEquation.Plane);
        return section.Find(PoissonRatio) switch
        {
            null => Creep.WithBulkModulus(shear, section.Get(BulkModulus), plane),
            > -1 and double ratio => Creep.WithPoissonRatio(shear, ratio, plane),
            _ => throw new ProblemException("a `poisson_ratio` of -1 leaves no stiffness against a change of volume", "Use more than -1.")
            {
                Subject = PoissonRatio.Name,
                DecidedBy = [PoissonRatio.Name],
            },
        };
    }
}
