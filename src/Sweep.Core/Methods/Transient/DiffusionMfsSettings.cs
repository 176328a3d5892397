using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Methods.Reciprocity;
using Sweep.Core.Problems.Diffusion;
using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.Transient;

/// <summary>How time is taken out of the equation.</summary>
internal enum TimeScheme
{
    /// <summary>The Laplace transform, inverted by Stehfest's rule.</summary>
    Stehfest,

    /// <summary>Backward Euler steps.</summary>
    Euler,

    /// <summary>Backward differences of second order, after one Euler step.</summary>
    Bdf2,
}

/// <summary>The settings of <see cref="DiffusionMfs"/>. What is null follows from the problem.</summary>
internal sealed record DiffusionMfsSettings(
    MfsSettings Layout, ReciprocitySettings Centres, TimeScheme? Scheme = null, int? StehfestTerms = null, int? TimeSteps = null)
{
    public const int UsualTerms = 12;

    private static readonly Key<TimeScheme> SchemeKey =
        new("time_scheme", Form.Choice<TimeScheme>(), "The Laplace transform with Stehfest's inversion, or steps of first or second order.")
        {
            DefaultRule = "that of `stehfest_terms` or `time_steps`; else bdf2 if any data depend on t, and stehfest if none do",
        };

    private static readonly Key<int> TermsKey = new("stehfest_terms", Form.Count(4, 24), "Solves for each time: an even number.")
    {
        DefaultRule = $"{UsualTerms}",
    };

    private static readonly Key<int> StepsKey = new("time_steps", Form.Count(1, 10_000_000), "Equal steps up to `end_time`.")
    {
        DefaultRule = "20, or as many as the data and the first of `times` need",
    };

    private static readonly Key<(int? Count, Problems.PointPattern? Pattern)> CentresKey =
        new(ReciprocitySettings.CentresKey.Name, ReciprocitySettings.CentresForm, "Where u is interpolated: a count, grid or list.")
        {
            Aliases = ReciprocitySettings.CentresKey.Aliases,
            DefaultRule = $"{ReciprocitySettings.CentresKey.DefaultRule}; for time steps, from 400 to 1200 and those of the boundary",
        };

    public static IReadOnlyList<Key> Keys { get; } =
        [.. MfsSettings.Keys, CentresKey, ReciprocitySettings.PlacementKey, SchemeKey, TermsKey, StepsKey];

    public static DiffusionMfsSettings Read(Section section) => new(
        MfsSettings.Read(section),
        new(section.Find(CentresKey)?.Count, section.Find(CentresKey)?.Pattern, section.Get(ReciprocitySettings.PlacementKey)),
        section.Find(SchemeKey),
        section.Find(TermsKey),
        section.Find(StepsKey));

    /// <exception cref="ProblemException">The scheme cannot solve the problem, or its settings are faulty.</exception>
    public TimeScheme SchemeFor(DiffusionProblem problem)
    {
        problem.RequireFixedAndForward("mfs");
        bool changes = problem.HasChangingFactors || problem.HasChangingData;
        var scheme = Scheme ?? (TimeSteps is not null || (StehfestTerms is null && changes) ? TimeScheme.Bdf2 : TimeScheme.Stehfest);
        if (StehfestTerms % 2 == 1)
        {
            throw new ProblemException($"`stehfest_terms` is {StehfestTerms}, which is odd", "Use an even number, such as 12.")
            {
                Subject = TermsKey.Name,
                DecidedBy = [TermsKey.Name],
            };
        }

        return scheme != TimeScheme.Stehfest || !problem.HasChangingFactors ? scheme : throw new ProblemException(
            "the Laplace transform cannot take a `robin` condition whose factors depend on t", "Use `time_scheme: bdf2`.")
        {
            Subject = "robin",
            DecidedBy = [SchemeKey.Name],
        };
    }
}
