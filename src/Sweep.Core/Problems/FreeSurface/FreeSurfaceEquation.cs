using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.FreeSurface;

/// <summary>How a <see cref="FreeSurfaceProblem"/> is written in a study file.</summary>
internal static class FreeSurfaceEquation
{
    public static readonly Key<IReadOnlyList<double>> Times =
        new("times", Form.List(Form.Positive), "Earlier times at which to store the surface.") { Default = Array.Empty<double>() };

    private static readonly Key<IReadOnlyList<FieldFormula>> Position =
        new("position", Form.List(Form.Field("t"), 3, 3), "[x, y, z], as formulas of t. The still surface is z = 0.") { Required = true };

    private static readonly Key<FieldFormula> Strength =
        new("strength", Form.Field("t"), "c in the potential -c/r, a formula of t. A sink has c < 0.") { Required = true };

    private static readonly Key<IReadOnlyList<MovingSource>> Sources =
        new("sources", Form.List(Form.Mapping([Position, Strength], ReadSource), 1), "Submerged sources and sinks.") { Required = true };

    private static readonly Key<double> Gravity = new("gravity", Form.Positive, "The acceleration of gravity.") { Default = 1 };

    private static readonly Key<double> EndTime = new("end_time", Form.Positive, "How long the waves are followed.") { Required = true };

    private static readonly Key<ScalarField> Exact =
        new("exact", ScalarField.InRegion, "The exact elevation, a formula of x, y and t, to measure errors.");

    private static readonly Key<PointPattern> ErrorPoints =
        new("error_points", PointPattern.Written, "Where to measure errors.") { DefaultRule = "the nodes" };

    public static Equation<FreeSurfaceProblem> Instance { get; } = new(
        "free-surface",
        "Nonlinear waves on deep water, made by submerged sources and sinks that move, in three dimensions.",
        [Sources, Gravity, EndTime, Times, Survey.ProbesKey, Survey.FieldsKey, Exact, ErrorPoints],
        Read);

    private static MovingSource ReadSource(Section source)
    {
        var (position, strength) = (source.Get(Position), source.Get(Strength));
        return new(t => new Point3(position[0].At(t), position[1].At(t), position[2].At(t)), t => strength.At(t));
    }

    private static FreeSurfaceProblem Read(Section section)
    {
        var problem = new FreeSurfaceProblem(section.Get(Sources), section.Get(EndTime))
        {
            Gravity = section.Get(Gravity),
            Times = section.Get(Times),
            Probes = section.Find(Survey.ProbesKey) ?? [],
            Fields = section.Find(Survey.FieldsKey) ?? [],
            Exact = section.Find(Exact),
            ErrorPoints = section.Find(ErrorPoints),
        };
        Survey.RequireExact(problem.ErrorPoints, problem.Exact is not null);
        return problem.Times.All(time => time <= problem.EndTime) ? problem : throw new ProblemException(
            $"`times` has {Prose.Number(problem.Times.Max())}, which is after `end_time`", "Remove it, or run for longer.")
        {
            Subject = Times.Name,
            DecidedBy = [Times.Name, EndTime.Name],
        };
    }
}
