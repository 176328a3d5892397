using Sweep.Core.Fitting;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Steady;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary><see cref="SteadyMfs"/> as a method of studies, for one of its equations.</summary>
internal sealed class SteadyMfsMethod(SteadyEquation equation) : Method
{
    private static readonly Key<bool> CombinedKey =
        new("combined_sources", Form.Flag, "Whether sources in holes and bodies carry dipoles, which rules out fictitious frequencies.")
        {
            Default = true,
        };

    private static readonly Key[] SourceKeys = [.. ReciprocitySettings.Keys, SourceOutputs.FindCritical];

    private readonly SteadyFluxes fluxes = new(complex: equation.Sign > 0);

    public override string Name => "mfs";

    public override Equation Equation => equation.Definition;

    public override string Summary =>
        "Fits point sources beyond the boundary, and interpolates a source term by radial functions. Very accurate without that term.";

    public override string Reference =>
        "Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems";

    public override IReadOnlyList<Key> Settings { get; } =
        [.. MfsSettings.Keys, .. equation.Sign > 0 ? [CombinedKey] : Array.Empty<Key>(), .. SourceKeys];

    public override IReadOnlyList<Output> Outputs =>
        [.. FitKeys.Outputs, FitKeys.RmsResidual, .. SourceOutputs.For(equation.Source), .. fluxes.Outputs, .. equation.Fields.Outputs];

    public override IReadOnlyList<Series> Series => equation.Fields.Series;

    /// <summary>An iteration that diverges is a result, so with a source the columns of the solution may be null.</summary>
    public override IEnumerable<Output> OutputsFor(Outline outline) =>
        base.OutputsFor(outline).Select(output => outline.Has(equation.Source) ? output with { Optional = true } : output);

    public override void Check(Job job) => SteadyMfs.Check(job.Problem(equation.Definition), Read(job.Settings), job.Workspace);

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        SourceLayout.Draw(SteadyLayouts.Of(job.Problem(equation.Definition), MfsSettings.Read(job.Settings), job.Workspace), drawing);
    }

    public override void Solve(Job job)
    {
        var (problem, settings) = (job.Problem(equation.Definition), Read(job.Settings));
        var fit = SteadyMfs.Solve(problem, settings, job.Workspace);
        bool diverged = fit.Source is { Ending: Ending.Diverged };
        job.ReportFit(fit.Strengths.Rows, fit.ConditionNumber, diverged ? double.NaN : fit.Residual);
        job.Report(FitKeys.Rank, fit.Rank);
        if (fit.Source is { } source)
        {
            SourceOutputs.Report(job, source, settings);
        }

        if (diverged)
        {
            return;
        }

        var norms = Enumerable.Range(0, fit.Strengths.Columns).Select(part => Vectors.Norm(fit.Strengths.Column(part)));
        job.Report(FitKeys.CoefficientNorm, norms.Aggregate(double.Hypot));
        job.Report(FitKeys.RmsResidual, fit.RmsResidual);
        fluxes.Report(job, fit);
        equation.Fields.Report(job, problem.Survey, fit.Solution, [.. fit.Layouts.Select(layout => layout.Fresh)]);
        Warn(job, problem, settings, fit);
    }

    private static SteadySettings Read(Section section) => new(
        MfsSettings.Read(section), ReciprocitySettings.Read(section), section.Get(CombinedKey), section.Get(SourceOutputs.FindCritical));

    private static void Warn(Job job, SteadyProblem problem, SteadySettings settings, SteadyFit fit)
    {
        if (fit.Resonates)
        {
            job.Warn("the wavenumber is at or very near an eigenvalue of the region, where the solution is not unique or does not exist");
        }

        if (fit.Doubt is { } doubt)
        {
            job.Warn($"{doubt}; try more `points` or another `source_distance`, and expect slow gains at edges and jumps");
        }

        problem.Domain.WarnOfUnused(job, MfsSettings.OwnKeys);
        settings.Layout.WarnOfUnused(job, problem.Borders);
        if (problem.Source is null && SourceKeys.FirstOrDefault(job.Settings.Has) is { } key)
        {
            job.Warn($"`{key.Name}` is not used, because the problem has no `source`");
        }

        if (problem.Reference is not null && fit.Solution.Level is null)
        {
            job.Warn("`reference` is not used, because the boundary conditions fix the level of u");
        }
    }
}
