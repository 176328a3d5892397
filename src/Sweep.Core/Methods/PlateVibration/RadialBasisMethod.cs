using System.Globalization;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Core.Methods.PlateVibration;

/// <summary><see cref="RadialBasisVibration"/> as a method of studies.</summary>
internal sealed class RadialBasisMethod : Method
{
    private static readonly Output Found = new("roots_found", "The number of distinct roots.", ColumnType.Integer) { When = Searches };

    private static readonly Output ModesFound = Found with { Name = "modes_found", Meaning = "Their number, with multiplicity." };

    private static readonly Output Lambda = EachRoot("lambda", "The distinct roots λ, from the lowest.");

    private static readonly Output Frequency = EachRoot("frequency", "Their frequencies, λ²√(D/ρh)/2π.") with
    {
        When = outline => Searches(outline) && (outline.Has(VibrationEquation.Density) || outline.Has(VibrationEquation.MassPerArea)),
    };

    private static readonly Output Multiplicity = EachRoot("multiplicity", "How many modes each has.") with { Type = ColumnType.Integer };

    private static readonly Output Sigma = EachRoot("sigma", "The subspace indicator at each: a gauge of its error.");

    private static readonly Output Value = AtLambda("indicator_value", "With `lambda`: the least singular value, or ln|det S|.");

    private static readonly Output Least = AtLambda("least_singular_value", "With `lambda`: that of the subspace's edge rows, or of S.");

    private static readonly Output Next =
        AtLambda("next_singular_value", "The subspace's second, small near a double root.") with { Optional = true };

    private static readonly Series Listing =
        new("spectrum", "Every root that was found.", ["root", "lambda", "multiplicity", "sigma", "frequency"]) { When = Searches };

    public override string Name => "radial-basis";

    public override Equation Equation => VibrationEquation.Definition;

    public override string Summary =>
        "Bessel functions centred on the edge itself, and a search for the λ at which they meet its conditions. Best on convex plates.";

    public override string Reference =>
        "Chen, Chen, Chen, Lee and Yeh, A meshless method for free vibration analysis of circular and rectangular clamped plates using "
        + "radial basis function";

    public override IReadOnlyList<Key> Settings => VibrationSettings.Keys;

    public override IReadOnlyList<KeyRule> SettingRules => VibrationSettings.Rules;

    public override IReadOnlyList<Output> Outputs { get; } =
    [
        Lambda, Frequency, Multiplicity, Sigma, Found, ModesFound, Value, Least, Next, CommonOutputs.Unknowns,
        CommonOutputs.ConditionNumber with { Optional = true },
        CommonOutputs.BoundaryResidual with { Optional = true, When = Searches },
        .. ModeReport.Outputs,
    ];

    public override IReadOnlyList<Series> Series { get; } = [Listing, ModeReport.Shapes];

    public override void Check(Job job) => Layout(job);

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        var layout = Layout(job);
        drawing.Add(Mark.Nodes, layout.Nodes);
        drawing.Add(Mark.Sources, layout.Centres);
    }

    public override void Solve(Job job)
    {
        var (layout, survey) = (Layout(job), job.Problem(VibrationEquation.Definition).Survey);
        var (problem, settings) = (layout.Problem, layout.Settings);
        job.Report(CommonOutputs.Unknowns, layout.Unknowns);
        problem.Domain.WarnOfUnused(job, OwnSettings.PointsKey, OwnSettings.SourcesKey);
        if (settings.Lambda is { } lambda)
        {
            Indicate(job, layout, lambda, survey);
            return;
        }

        if (problem is { IsStiffnessGiven: true, MassPerArea: null })
        {
            job.Warn("the plate has a stiffness but no mass, so there are no frequencies, only λ; add `density` or `mass_per_area`");
        }

        var spectrum = RadialBasisVibration.Solve(problem, settings, job.Workspace);
        spectrum.Warnings.ToList().ForEach(job.Warn);
        Report(job, spectrum);
        ModeReport.Report(job, survey, spectrum.Layout, spectrum.Roots);
        if (spectrum.Roots is [var first, ..])
        {
            job.Report(CommonOutputs.BoundaryResidual, spectrum.Residual);
            job.Report(CommonOutputs.ConditionNumber, new TrialSpace(spectrum.Layout, first.Lambda, job.Workspace).ConditionNumber);
        }
    }

    private static void Report(Job job, Spectrum spectrum)
    {
        var (roots, columns) = (spectrum.Roots, spectrum.Layout.Settings.Roots);
        double[] Each(Func<Root, double> part) => [.. roots.Select(part)];
        (Output Output, double[] Values)[] parts =
        [
            (Lambda, Each(root => root.Lambda)),
            (Multiplicity, Each(root => root.Modes.Count)),
            (Sigma, Each(root => root.Sigma)),
            (Frequency, Each(root => spectrum.Layout.Problem.Frequency(root.Lambda))),
        ];
        foreach (var (output, values) in parts.Where(part => !part.Values.Any(double.IsNaN)))
        {
            foreach (var (index, value) in values.Take(columns).Index())
            {
                job.Report(output, index + 1, value);
            }
        }

        job.Report(Listing, [[.. roots.Select((_, index) => index + 1.0)], .. parts.Select(part => part.Values)]);
        job.Report(Found, roots.Count);
        job.Report(ModesFound, roots.Sum(root => root.Modes.Count));
        if (roots.Count > columns)
        {
            job.Warn($"only {columns} of the {roots.Count} roots have columns; raise `roots`, or read the series `spectrum`");
        }
    }

    /// <summary>Reports the indicator at one λ. Probes and fields see the function that comes nearest to being a mode there.</summary>
    private static void Indicate(Job job, VibrationLayout layout, double lambda, Survey survey)
    {
        RadialBasisVibration.Cautions(layout, lambda).ToList().ForEach(job.Warn);
        var space = new TrialSpace(layout, lambda, job.Workspace);
        var best = space.Best();
        var (value, least, condition) = (best.Sigma, best.Sigma, space.ConditionNumber);
        if (layout.Settings.Indicator == Indicator.Determinant)
        {
            (value, least, condition) = new DeterminantSearch(layout, job.Workspace).At(lambda);
        }
        else
        {
            job.Report(Next, space.Best(best).Sigma);
        }

        job.Report(Value, value);
        job.Report(Least, least);
        job.Report(CommonOutputs.ConditionNumber, condition);
        if (ModeReport.Report(job, survey, layout, [new(lambda, best.Sigma, [best])]) && best.Sigma >= layout.Settings.AcceptBelow)
        {
            job.Warn($"λ = {Prose.Number(lambda)} is not a root, so the probes and fields do not show a mode");
        }
    }

    private static VibrationLayout Layout(Job job) =>
        new(job.Problem(VibrationEquation.Definition).Problem, VibrationSettings.Read(job.Settings), job.Workspace);

    private static bool Searches(Outline outline) => !outline.Has(VibrationSettings.LambdaKey);

    private static Output AtLambda(string name, string meaning) => new(name, meaning) { When = outline => !Searches(outline) };

    private static Output EachRoot(string name, string meaning) => new($"{name}_<number>", meaning)
    {
        Optional = true,
        When = Searches,
        Items = outline => Enumerable.Range(1, ColumnCount(outline)).Select(number => number.ToString(CultureInfo.InvariantCulture)),
    };

    /// <summary>All jobs share their columns, so a count that is not a plain number gets the most that it can be.</summary>
    private static int ColumnCount(Outline outline) =>
        outline.Has(VibrationSettings.RootsKey)
            ? (int)Math.Clamp(outline.Number(VibrationSettings.RootsKey) ?? VibrationSettings.MostRoots, 1, VibrationSettings.MostRoots)
            : VibrationSettings.UsualRoots * (outline.Has(VibrationSettings.MaxKey) ? 2 : 1);
}
