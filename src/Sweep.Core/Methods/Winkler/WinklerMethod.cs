using Sweep.Core.Fitting;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Methods.PlateSources;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Core.Methods.Winkler;

/// <summary><see cref="WinklerPlate"/> as a method of studies.</summary>
internal sealed class WinklerMethod : Method
{
    public static readonly Key<int> GridKey = new("load_grid", Form.Count(3, 200), "The load's nodes along each side of the plate's box.")
    {
        DefaultRule = "about 11, 21 or 41, as the load needs",
    };

    public static readonly Key<PointPattern> NodesKey = new("load_points", PointPattern.Written, "The load's nodes, in place of a grid.");

    private static readonly Key<int> Order =
        new("order", Form.Count(1, 4), "The n of the splines r^(2n) ln r that fit the load.") { Default = LoadSettings.UsualOrder };

    private static readonly Key<double> Scale =
        new("source_scale", Form.AtLeast(1), "The outer edge's sources lie on a copy of it that is this many times as large.")
        {
            Default = PlateSourceSettings.UsualOuterScale,
        };

    private static readonly Key<double> HoleScale =
        new("hole_source_scale", PlateSourceSettings.InnerScaleForm, "The same for holes.")
        {
            Default = PlateSourceSettings.UsualInnerScale,
        };

    private static readonly Output LoadNodeCount = new("load_nodes", "The nodes of the load; 0 if it is uniform.", ColumnType.Integer);
    private static readonly Output LoadError = new("load_error", "The largest misfit of the load between its nodes.");
    private static readonly FieldReport Fields = new([.. PlateMaterial.Quantities, ("pressure", "The foundation's pressure ku")]);

    public override string Name => "mfs";

    public override Equation Equation => PlateEquation.Definition;

    public override string Summary => "Kelvin-function sources off the plate, and splines for the load. Any shape, on a foundation.";

    public override string Reference =>
        "Tsai, The method of fundamental solutions with dual reciprocity for thin plates on Winkler foundations with arbitrary loadings";

    public override IReadOnlyList<Key> Settings { get; } =
        [.. PlateSourceSettings.Keys("`sources` if that is given; else as the fit needs"), Scale, HoleScale, Order, GridKey, NodesKey];

    public override IReadOnlyList<KeyRule> SettingRules { get; } =
        [.. PlateSourceSettings.Rules(Scale, HoleScale), KeyRule.AtMostOneOf(GridKey, NodesKey)];

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. PeakSearch.Outputs, .. PlateFit.Outputs, LoadNodeCount, LoadError, .. Fields.Outputs];

    public override IReadOnlyList<Series> Series => Fields.Series;

    public override void Check(Job job)
    {
        var (problem, survey) = job.Problem(PlateEquation.Definition);
        _ = new PlateEquations(problem.Domain, problem.Material, problem.FreeCorners, Layouts(job).First, WinklerPlate.Lambda(problem));
        LoadFit.GivenNodes(problem, survey, ReadLoad(job.Settings), job.Workspace);
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        Layouts(job).Draw(drawing);
    }

    public override void Solve(Job job)
    {
        var (problem, survey) = job.Problem(PlateEquation.Definition);
        var layouts = Layouts(job);
        var load = LoadFit.Of(problem, survey, ReadLoad(job.Settings), job.Workspace);
        var plate = WinklerPlate.Solve(problem, load, layouts, job.Settings.Get(FitKeys.RankTolerance), job.Workspace);
        PeakSearch.Report(job, plate.Peak(job.Workspace));
        job.Report(LoadNodeCount, load.Nodes.Count);
        job.Report(LoadError, load.Error);
        layouts.Report(job, plate.Fit);
        Fields.Report(job, survey, plate, plate.Fit.FreshPoints);
        if (load.Error > Fit.PoorMisfit * load.Size)
        {
            job.Warn($"the splines miss the load by {Prose.Number(Math.Round(100 * load.Error / load.Size, 1))}% of its largest value; "
                + "raise `load_grid`, and smooth any jump or narrow peak");
        }
        else if (load is { Size: 0, Nodes.Count: > 0 })
        {
            job.Warn("the load is 0 at every point where it was sampled; a narrow patch needs `load_points` on it");
        }
    }

    private static LoadSettings ReadLoad(Section section) => new(section.Get(Order), section.Find(GridKey), section.Find(NodesKey));

    private static PlateLayouts Layouts(Job job)
    {
        var (problem, section) = (job.Problem(PlateEquation.Definition).Problem, job.Settings);
        var settings = new PlateSourceSettings(MfsSettings.Read(section), WinklerPlate.UsualSources, PointsPerSource: 1)
        {
            OuterScale = section.Get(Scale),
            InnerScale = section.Get(HoleScale),
            Centre = section.Find(PlateSourceSettings.CentreKey),
            IsScaleGiven = section.Has(Scale) || section.Has(HoleScale) || section.Has(PlateSourceSettings.CentreKey),
        };
        return new(problem.Domain, settings, WinklerPlate.Lambda(problem), job.Workspace);
    }
}
