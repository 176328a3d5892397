using System.Numerics;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Methods.PlateSources;
using Sweep.Core.Problems;
using Sweep.Core.Problems.PlateScattering;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.PlateScattering;

/// <summary><see cref="Scatterer"/> as a method of studies.</summary>
internal sealed class ScatteringMethod : Method
{
    private static readonly Key<int> Approach =
        new("approach", Form.Count(1, 4), "The sources: 1, G on two curves; 2, G and ∂G/∂n; 3, G_M and ∂G_H/∂n; 4, G_M and G_H.")
        {
            Default = 4,
        };

    private static readonly Key<double> Scale =
        new("source_scale", PlateSourceSettings.InnerScaleForm, "The sources lie on a copy of each edge, shrunk by this factor.")
        {
            DefaultRule = $"{PlateSourceSettings.UsualInnerScale}; {Scatterer.UsualFirstScale} in approach 1",
        };

    private static readonly Key<double> SecondScale =
        new("source_scale_2", PlateSourceSettings.InnerScaleForm, "The second curve of approach 1.")
        {
            Default = Scatterer.UsualSecondScale,
        };

    private static readonly Key<int> FarPoints = new("far_field_points", Form.Count(1, 100_000), "The angles in the series `far_field`.")
    {
        DefaultRule = "360, or more for short waves",
    };

    private static readonly Output CrossSection = new("cross_section", "The scattering cross-section σ = ∫|v∞|² dθ.");

    private static readonly Output Defect =
        new("optical_defect", "For a plane wave on edges at rest: how far σ is from the optical theorem's value, as a fraction of it.")
        {
            IsError = true,
            Optional = true,
        };

    private static readonly Output Forward = new("forward_amplitude", "|v∞| where the plane wave heads; without one, along x.");
    private static readonly Output Backward = new("backward_amplitude", "|v∞| in the opposite direction.");

    private static readonly (Output Output, Func<Complex, double> Of)[] FarParts =
    [
        (Far("re", "The real part of v∞"), far => far.Real),
        (Far("im", "The imaginary part of v∞"), far => far.Imaginary),
        (Far("abs", "|v∞|"), far => far.Magnitude),
    ];

    private static readonly Series FarField =
        new("far_field", "The v∞ in v ~ v∞(θ) exp(iκr)/√r.", ["theta", "far_re", "far_im", "far_abs"]);

    public override string Name => "mfs";

    public override Equation Equation => ScatteringEquation.Definition;

    public override string Summary =>
        "Sources of flexural waves inside the obstacles. Any shapes and edges; also recovers a clamped shape.";

    public override string Reference =>
        "Karageorghis and Lesnic, The method of fundamental solutions for solving scattering problems from infinite elastic thin plates";

    public override IReadOnlyList<Key> Settings { get; } =
    [
        Approach, .. PlateSourceSettings.Keys("twice the `sources`; else as the fit needs"), Scale, SecondScale, FarPoints,
        .. RecoveryReport.Keys,
    ];

    public override IReadOnlyList<KeyRule> SettingRules { get; } = PlateSourceSettings.Rules(Scale, SecondScale);

    public override IReadOnlyList<Output> Outputs { get; } =
    [
        .. RecoveryReport.Outputs, CrossSection, Forward, Backward, .. PlateFit.Outputs, Defect,
        .. FarParts.Select(part => part.Output), .. ScatteringEquation.Fields.Outputs,
    ];

    public override IReadOnlyList<Series> Series { get; } = [RecoveryReport.Shape, FarField, .. ScatteringEquation.Fields.Series];

    public override void Check(Job job)
    {
        var scatterer = Read(job);
        scatterer.Pose(scatterer.Layouts(job.Workspace).First);
        RecoveryReport.Read(job.Settings, scatterer.Problem);
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        var scatterer = Read(job);
        scatterer.Layouts(job.Workspace).Draw(drawing);
        if (scatterer.Problem.Stations is { } stations)
        {
            drawing.Add(Mark.Probes, Geometry.Nodes.On(stations.Circle, stations.Count, regionIsInside: true));
        }
    }

    public override void Solve(Job job)
    {
        var (scatterer, survey) = (Read(job), job.Problem(ScatteringEquation.Definition).Survey);
        if (RecoveryReport.Read(job.Settings, scatterer.Problem) is { } recovery)
        {
            scatterer = scatterer with { Problem = RecoveryReport.Recover(job, scatterer, recovery) };
            survey = new(scatterer.Problem.Domain.Region, survey.Probes, survey.Fields, survey.Exact, survey.ErrorPoints);
        }

        var wave = new ScatteredWave(scatterer, job.Workspace);
        scatterer.Layouts(job.Workspace).Report(job, wave.Fit);
        ReportFarField(job, scatterer.Problem, wave);
        ScatteringEquation.Fields.Report(job, survey, wave, wave.Fit.FreshPoints);
    }

    private static void ReportFarField(Job job, ScatteringProblem problem, ScatteredWave wave)
    {
        double heading = (problem.Incident as PlaneIncidence)?.Angle ?? 0, section = wave.CrossSection();
        job.Report(CrossSection, section);
        job.Report(Forward, wave.FarField(heading).Magnitude);
        job.Report(Backward, wave.FarField(heading + Math.PI).Magnitude);
        bool conserves = problem is { Incident: PlaneIncidence, HasEdgeValues: false };
        double defect = conserves ? Math.Abs(wave.Extinction(heading) / section - 1) : double.NaN;
        job.Report(Defect, defect);
        if (defect > Fitting.Fit.PoorMisfit && wave.Fit.Doubt is null)
        {
            job.Warn("the far field misses the optical theorem by over 1%; for all but the faintest scattering, use more `sources`");
        }

        int count = job.Settings.Find(FarPoints) ?? 360 * (1 + wave.ResolvingCount / 180);
        double[] angles = [.. Enumerable.Range(0, count).Select(i => Math.Tau * i / count)];
        Complex[] pattern = Array.ConvertAll(angles, wave.FarField);
        job.Report(FarField, [angles, .. FarParts.Select(part => pattern.Select(part.Of).ToArray())]);
        foreach (var (name, angle) in problem.Directions)
        {
            Array.ForEach(FarParts, part => job.Report(part.Output, name, part.Of(wave.FarField(angle))));
        }
    }

    private static Output Far(string part, string meaning) =>
        new($"<direction>_far_{part}", $"{meaning}, in each of the `directions`.") { ForEach = ScatteringEquation.Directions };

    private static Scatterer Read(Job job)
    {
        var (section, approach) = (job.Settings, job.Settings.Get(Approach));
        var settings = new PlateSourceSettings(MfsSettings.Read(section), Scatterer.UsualSources, PointsPerSource: 2)
        {
            InnerScale = section.Find(Scale) ?? (approach == 1 ? Scatterer.UsualFirstScale : PlateSourceSettings.UsualInnerScale),
            Centre = section.Find(PlateSourceSettings.CentreKey),
            IsScaleGiven = section.Has(Scale) || section.Has(SecondScale) || section.Has(PlateSourceSettings.CentreKey),
        };
        return new(job.Problem(ScatteringEquation.Definition).Problem, settings, approach, section.Get(SecondScale));
    }
}
