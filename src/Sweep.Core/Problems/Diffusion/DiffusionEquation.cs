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
        new(new(Kinds, section => section.Get(Kinds.First(section.Has)), KeyRule.AtMostOneOf(Kinds)) { MayMove = true });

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

    private static readonly Key<ScalarField> Initial = new("initial", ScalarField.InRegion, "u at t = 0, for a run forward.");

    private static readonly Key<ScalarField> Final =
        new("final", ScalarField.InRegion, "u at `end_time`, for a run backward. Its columns, fields and errors are those of t = 0.");

    private static readonly Key<bool> Direction =
        new("direction", Form.Choice(("forward", false), ("backward", true)), "Which way time runs.")
        {
            DefaultRule = "backward if only `final` is given",
        };

    public static readonly Key<double> EndTime = new("end_time", Form.Positive, "The time of the probes' columns, fields and errors.")
    {
        Aliases = ["time"],
        Required = true,
    };

    public static readonly Key<(int Count, IReadOnlyList<double> Listed)> Times = new(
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
        [.. Domain.Keys, Diffusivity, Conductivity, Capacity, AnisotropyKey, Source, Initial, Final, Direction, EndTime, Times,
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
        bool isBackward = section.Find(Direction) ?? (section.Has(Final) && !section.Has(Initial));
        double[] times = ReadTimes(section);
        double[] met = isBackward ? [.. times.Reverse().Skip(1), 0] : times;
        return new(domain, medium, section.Get(isBackward ? Final : Initial), met, ReadSurvey(section, domain, met[^1]))
        {
            Source = section.Find(Source),
            StartTime = isBackward ? times[^1] : 0,
        };
    }

    private static Survey ReadSurvey(Section section, EitherDomain<ScalarCondition> domain, double time)
    {
        if (domain.Plane is not { } plane || plane.Boundaries.All(boundary => boundary.Motion is null))
        {
            return Survey.Read(section, domain.Region, Survey.ExactScalar);
        }

        var region = DiffusionProblem.RegionAt(plane, time);
        try
        {
            return Survey.Read(section, region, Survey.ExactScalar);
        }
        catch (ProblemException fault) when (fault.DecidedBy is { Count: > 0 })
        {
            // The motion and the time have a say too.
            throw new ProblemException($"at t = {Prose.Number(time)}, {fault.Cause}", fault.Mend) { Subject = fault.Subject };
        }
    }

    /// <summary>The times that <see cref="Times"/> asks for, rising and above 0, and then the end.</summary>
    public static double[] ReadTimes(Section section)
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
