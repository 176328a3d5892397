using Sweep.Analysis;
using Sweep.Analysis.Convergence;
using Sweep.Studies;

namespace Sweep.Runner.Tests.Analysis;

/// <summary>Runs studies, and analyses them from their folders.</summary>
public sealed class FindingsTests
{
    [Fact]
    public async Task IshigamisIndicesMatchTheirClosedForms()
    {
        double v1 = Math.Pow(1 + 0.1 * Math.Pow(Math.PI, 4) / 5, 2) / 2, v2 = 49 / 8.0, v13 = 0.08 * Math.Pow(Math.PI, 8) / 225;
        double variance = v1 + v2 + v13;
        var found = Assert.Single((await AnalyseAsync(Shipped("ishigami"))).Sensitivity).Influences;
        Assert.Equal(3, found.Count);
        foreach (var (influence, alone, total) in found.Zip([v1, v2, 0], [v1 + v13, v2, v13]))
        {
            Assert.InRange(alone / variance, influence.FirstOrderInterval!.Value.Low, influence.FirstOrderInterval.Value.High);
            Assert.InRange(total / variance, influence.TotalInterval!.Value.Low, influence.TotalInterval.Value.High);
            Assert.InRange(influence.TotalInterval.Value.High - influence.TotalInterval.Value.Low, 0.005, 0.08);
            Assert.Equal(alone / variance, influence.FirstOrder!.Value, 0.01);
        }
    }

    [Fact]
    public async Task AHoleConvergesByAboutAFactorOfTwoForEachOrder()
    {
        var hole = (await AnalyseAsync(Shipped("fourier-order"))).Convergence[0];
        Assert.Equal(("stiffness = 0", ConvergenceKind.Geometric), (Setting.Describe(hole.Series), hole.Kind));
        Assert.InRange(hole.Rate!.Value, 1.7, 2.4);
        Assert.Equal(0.82370, hole.Extrapolated!.Value, 1e-5);
    }

    [Fact]
    public async Task TheCavityConvergesAtFirstOrder()
    {
        string study = Shipped("stokes/driven-cavity").Replace("[0.1, 0.2, 0.3, 0.5, 0.6, 1, 2]", "0.6", StringComparison.Ordinal);
        var series = Assert.Single((await AnalyseAsync(study)).Convergence);
        Assert.Equal(ConvergenceKind.Algebraic, series.Kind);
        Assert.Equal(1, series.Order!.Value, 0.1);
    }

    [Fact]
    public async Task SevenHolesAreAStaircase()
    {
        var series = Assert.Single((await AnalyseAsync(Shipped("torsion/seven-holes"))).Convergence);
        Assert.Equal((ConvergenceKind.Staircase, null, null, null), (series.Kind, series.Order, series.Extrapolated, series.Gci));
    }

    [Fact]
    public async Task InfersConvergenceAndTuning()
    {
        var findings = await AnalyseAsync("""
            parameters: {time_step: [0.4, 0.2, 0.1], width: [0, 1, 2, 3, 4, 9]}
            outputs: {error: time_step^2 * (1 + 4*(width - 2)^2)}
            """);
        Assert.Equal(6, findings.Convergence.Count(series => Math.Abs(series.Order!.Value - 2) < 1e-9));
        Assert.Equal(3, findings.Tuning.Count(result => (result.Best.Setting, result.From, result.To) == (2, 1, 3)));
    }

    [Theory]
    [InlineData("{equation: torsion, outer: {circle: {radius: a + b}}}", "null-field", "torsional_rigidity")]
    [InlineData("{equation: laplace, outer: {circle: {radius: a}, dirichlet: b}, probes: {hub: [0, 0]}}", "mfs", "hub_u")]
    [InlineData("{equation: laplace, outer: {circle: {radius: a}, dirichlet: b}, exact: b}", "mfs", "max_error")]
    [InlineData("{equation: torsion, outer: {circle: {radius: a}}}", "{name: null-field, order: b}", "boundary_residual")]
    public void AStudyOfTheProblemAnalysesItsAnswer(string problem, string method, string output) => Assert.Equal(
        [output], new AnalysisPlan(Bench.Read($"parameters: {{a: [1, 2], b: [3, 4]}}\nproblem: {problem}\nmethod: {method}")).Sensitivity);

    [Fact]
    public void AKeyOfTheProblemIsNotTuned() => Assert.Empty(new AnalysisPlan(Bench.Read(Shipped("viscoelastic/pulsing-pressure"))).Tuning);

    [Fact]
    public async Task TheLimitMayDependOnTheSeries()
    {
        var findings = await AnalyseAsync("""
            parameters: {a: [1, 5], n: [2, 4, 8, 16], h: 1/n}
            outputs: {f: a + a*h^2}
            analysis: {convergence: {parameter: h, output: f, step_size: true, exact: a, tolerance: 0.07}}
            """);
        Assert.Equal(
            [(1, 0.25), (5, 0.0625)], findings.Convergence.Select(series => (series.Exact!.Value, series.Cheapest!.Value.Setting)));
    }

    [Fact]
    public async Task SobolIndicesSurviveALargeMeanAndSayWhatIsConstantOrDropped()
    {
        var results = (await AnalyseAsync("""
            parameters: {k: [0, 1], a: {uniform: [0, 1]}, b: {uniform: [0, 1]}}
            design: {kind: saltelli, samples: 1024}
            outputs: {f: 1e9 + k*(a + 2*b), g: sqrt(a - 0.5)}
            """)).Sensitivity.ToLookup(result => result.Output);
        Assert.Equal("the output is constant", results["f"].First().Remark);
        Assert.Equal(0.8, results["f"].Last().Influences[1].FirstOrder!.Value, 0.01);
        Assert.Equal(768, results["g"].First().Dropped, 16.0);
    }

    [Fact]
    public async Task MorrisFindsTheSlopesOfAPlane()
    {
        var found = Assert.Single((await AnalyseAsync("""
            parameters: {a: {uniform: [0, 2]}, b: {uniform: [0, 1]}}
            design: morris
            outputs: {f: 3*a - b}
            """)).Sensitivity).Influences;
        Assert.Equal([(6, 0), (1, 0)], found.Select(each => (Math.Round(each.MuStar!.Value, 9), Math.Round(each.Sigma!.Value, 9))));
    }

    [Fact]
    public async Task RanksShareTies()
    {
        // The correlation of a uniform variable with its own upper half is √3/2.
        var found = Assert.Single((await AnalyseAsync("""
            parameters: {a: {uniform: [0, 1]}}
            design: {kind: lhs, samples: 1000}
            outputs: {f: -floor(2*a)}
            """)).Sensitivity).Influences;
        Assert.Equal(-Math.Sqrt(3) / 2, found[0].Correlation!.Value, 1e-5);
    }

    [Fact]
    public async Task AGridGivesMainEffects()
    {
        var findings = await AnalyseAsync("parameters: {a: [-1, 1], b: [-1, 1]}\noutputs: {f: 2*a + b + a*b}");
        Assert.Equal([4, 1], findings.Sensitivity[0].Influences.Select(each => Math.Round(6 * each.FirstOrder!.Value, 9)));
    }

    [Theory]
    [InlineData("{a: [1, 2], b: [1, 2]}\ndesign: zip\nanalysis: {sensitivity: {outputs: f}}", "moves together")]
    [InlineData("{a: {uniform: [1, 2]}, b: 1}\ndesign: sobol\nanalysis: {convergence: {parameter: a, output: f}}", "is sampled")]
    public void RefusesWhatDoesNotFitTheDesign(string rest, string cause) => Assert.Contains(
        cause, Assert.Throws<StudyException>(() => Bench.Read("outputs: {f: a + b}\nparameters: " + rest)).Message,
        StringComparison.Ordinal);

    private static string Shipped(string name) => File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "studies", name + ".yaml"));

    private static async Task<Findings> AnalyseAsync(string text)
    {
        using var bench = new Bench();
        await bench.RunAsync(text);
        var (study, results) = await StoredStudy.LoadAsync(bench.Folder, bench.Method.Catalogue);
        var findings = await Findings.OfAsync(study, results);
        Assert.DoesNotContain("NaN", FindingsJson.Of(findings).ToJsonString(), StringComparison.Ordinal);
        return findings;
    }
}
