using Sweep.Core.Problems.Space;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Diffusion;

/// <summary>How a <see cref="DiffusionProblem"/> is written in a study.</summary>
internal static class DiffusionEquation
{
    private const int MostTimes = 100_000;

    private static readonly Key<ScalarCondition>[] Kinds =
    [
        ScalarCondition.DirichletKey,
        ScalarCondition.NeumannKey,
        ScalarCondition.RobinKey,
        new("flux", ScalarField.OnBoundary.Select(DiffusionProblem.Flux), "What flows in through unit area: n·(k A ∇u)."),
    ];

    private static readonly EitherDomainKeys<ScalarCondition> Domain =
        new(new(Kinds, section => section.Get(Kinds.First(section.Has)), KeyRule.AtMostOneOf(Kinds)));

    private static readonly Form<ScalarField> OfPlace = Form.Field(Medium.Variables).Select(ScalarField.Of);

    private static readonly Key<double> Diffusivity = new("diffusivity", Form.Positive, "κ in ∂u/∂t = κΔu + f: a uniform k, with c = 1.");

    private static readonly Key<ScalarField> Conductivity = new("conductivity", OfPlace, "k, which may vary smoothly with place.");

    private static readonly Key<ScalarField> Capacity =
        new("capacity", OfPlace, "c, such as density times specific heat, which may vary with place.") { DefaultRule = "1" };

    private static readonly Key<Anisotropy> AnisotropyKey = new(
        "anisotropy",
        Form.List(Form.List(Form.Number, 2, 2), 2, 2).Select(ReadAnisotropy),
        "A, a symmetric positive definite matrix [[xx, xy], [xy, yy]]. Only in the plane.")
    {
        DefaultRule = "the identity",
    };

    private static readonly Key<ScalarField> Source =
        new("source", ScalarField.InRegion, "f, a formula of place and time. Where it is positive, u rises.") { DefaultRule = "0" };

    private static readonly Key<ScalarField> Initial = new("initial", ScalarField.InRegion, "u at t = 0.") { Required = true };

    private static readonly Key<double> EndTime = new("end_time", Form.Positive, "The time of the probes' columns, fields and errors.")
    {
        Aliases = ["time"],
        Required = true,
    };

    private static readonly Key<(int Count, IReadOnlyList<double> Listed)> Times = new(
        "times",
        Form.Either(
            Form.Count(1, MostTimes).Select(count => (count, (IReadOnlyList<double>)[])),
            Form.List(Form.AtLeast(0), 1, MostTimes).Select(listed => (1, listed))),
        "The times of the histories: a number of equal steps up to `end_time`, or a list.")
    {
        DefaultRule = "only `end_time`",
    };

    public static Equation<DiffusionProblem> Definition { get; } = new(
        "diffusion",
        "c·∂u/∂t = ∇·(k A ∇u) + f inside a boundary with holes, in the plane or in space: heat conduction and its like.",
        [.. Domain.Keys, Diffusivity, Conductivity, Capacity, AnisotropyKey, Source, Initial, EndTime, Times,
            .. Survey.Keys(Survey.ExactScalar)],
        Read,
        KeyRule.OneOf(Diffusivity, Conductivity),
        KeyRule.AtMostOneOf(Diffusivity, Capacity));

    private static DiffusionProblem Read(Section section)
    {
        var domain = Domain.Read(section);
        if (!domain.Region.IsBounded)
        {
            throw Fault("diffusion is solved only in a bounded region", "Use a `box` in place of the `plane`.", "outer");
        }

        if (domain.Space is not null && section.Has(AnisotropyKey))
        {
            throw Fault("`anisotropy` serves only in the plane", "Stretch the coordinates so that A is the identity.", AnisotropyKey.Name);
        }

        var medium = new Medium(
            section.Find(Conductivity) ?? section.Get(Diffusivity),
            section.Find(Capacity) ?? 1,
            section.Find(AnisotropyKey) ?? Anisotropy.None);
        medium.At(domain.Region.InteriorPoints);
        return new(domain, medium, section.Get(Initial), ReadTimes(section), Survey.Read(section, domain.Region, Survey.ExactScalar))
        {
            Source = section.Find(Source),
        };
    }

    private static double[] ReadTimes(Section section)
    {
        // A listed time that rounding keeps from being the end is the end.
        const double Rounding = 1e-12;
        double end = section.Get(EndTime);
        var (count, listed) = section.Find(Times) ?? (1, []);
        if (listed.Any(time => time > end * (1 + Rounding)))
        {
            throw Fault(
                $"`times` goes up to {Prose.Number(listed.Max())}, past the `end_time` of {Prose.Number(end)}",
                "Raise `end_time`, or leave out the later times.",
                Times.Name,
                Times.Name,
                EndTime.Name);
        }

        var earlier = listed.Concat(Enumerable.Range(1, count - 1).Select(step => end * step / count));
        return [.. earlier.Where(time => time > 0 && time < end * (1 - Rounding)).Distinct().Order(), end];
    }

    private static Anisotropy ReadAnisotropy(IReadOnlyList<IReadOnlyList<double>> rows)
    {
        var matrix = new Anisotropy(rows[0][0], rows[0][1], rows[1][1]);
        bool isSymmetric = Math.Abs(rows[0][1] - rows[1][0]) <= 1e-12 * Math.Abs(matrix.Xx + matrix.Yy);
        return isSymmetric && matrix is { Xx: > 0, Determinant: > 0 } ? matrix : throw Fault(
            $"`anisotropy` is not {(isSymmetric ? "positive definite" : "symmetric")}",
            "Write [[xx, xy], [xy, yy]] with xx > 0 and xx·yy > xy².",
            "anisotropy",
            "anisotropy");
    }

    private static ProblemException Fault(string cause, string mend, string subject, params string[] decidedBy) =>
        new(cause, mend) { Subject = subject, DecidedBy = decidedBy };
}
