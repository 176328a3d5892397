using Sweep.Core.Geometry;
using Sweep.Core.Methods.BoundarySources;
using Sweep.Core.Methods.DualBem;
using Sweep.Core.Problems.WaterWaves;
using Sweep.Core.Tests.Problems;
using Sweep.Numerics;
using static Sweep.Core.Tests.WaterWaves.WaveStudy;

namespace Sweep.Core.Tests.WaterWaves;

public class RefusalTests
{
    private const string Flat = "depth: 1, kh: 1, ";

    private static readonly WaveProblem OpenWater = new(new Channel(Stretch.Bed([new(0, -1)]), [], []), 1);

    [Theory]
    [InlineData("never arrives", Flat + "angle: 90")]
    [InlineData("above 0", "depth: 1, wavenumber: 0")]
    [InlineData("not under water", "kh: 1, seabed: [[0, -1], [1, 0], [2, -1]]")]
    [InlineData("not under water", "kh: 1, seabed: {x: [0, 2], y: sqrt(x - 1) - 3}")]
    [InlineData("meets itself", "kh: 1, seabed: [[0, -1], [2, -0.5], [2, -0.8], [0, -0.5], [3, -0.2]]")]
    [InlineData("side of no length", "kh: 1, seabed: [[0, -1], [1, -0.5], [1, -0.5]]")]
    [InlineData("side of no length", Flat + "barriers: [{from: [0, -0.5], to: [0, -0.5]}]")]
    [InlineData("barrier 2 crosses barrier 1", Flat + "barriers: [[[0, -1], [0, -0.2]], [[-1, -0.5], [1, -0.5]]]")]
    [InlineData("closes a loop", Flat + "barriers: [[[0, -0.8], [1, -0.8], [0, -0.2], [0, -0.8]]]")]
    [InlineData("closes a loop", Flat + "barriers: [[[0, -1], [0.5, -0.5], [1, -1]]]")]
    [InlineData("closes a loop", "kh: 1, seabed: [[0, -1], [1, -2], [2, -1]], bodies: [{rectangle: {x: [-1, 3], y: [-1, -0.5]}}]")]
    [InlineData("along a boundary", Flat + "barriers: [[[0, -1], [1, -1]]]")]
    [InlineData("along a boundary", Flat + "barriers: [[[0, 0], [1, 0]]]")]
    [InlineData("beyond one", Flat + "barriers: [[[0, -1.5], [0, -0.5]]]")]
    [InlineData("body 1 is not in the water", Flat + "bodies: [{circle: {radius: 0.2, centre: [0, 0.5]}}]")]
    [InlineData("body 2 meets body 1", Flat + "bodies: [{circle: {radius: 0.3}}, {circle: {radius: 0.3, centre: [0.2, 0]}}]")]
    [InlineData("inside body 1", Block + ", kh: 1, probes: {p: [0, -0.5]}")]
    [InlineData("above the surface", Flat + "probes: {p: [0, 0.1]}")]
    [InlineData("below the seabed", Flat + "probes: {p: [70, -1.1]}")]
    [InlineData("on barrier 1", Plate + ", probes: {p: [0, -0.5]}")]
    [InlineData("not clear of the structures", Block + ", kh: 1", "half_length: 0.5")]
    [InlineData("too long for a wavelength", Flat, "element_size: 0.7")]
    [InlineData("cannot carry 11", Flat, "element_size: 0.1, evanescent_modes: 11")]
    [InlineData("oblique wave", Oblique, "", Mfs)]
    [InlineData("would coincide", Flat + "barriers: [[[0, -1], [0, -0.5]]]", "", Mfs)]
    public void BadInput_IsRefusedBeforeTheRun(string words, string problem, string settings = "", string method = Bem) =>
        Assert.Contains(words, WrittenStudy.Refusal(Text(problem, settings, method)));

    [Fact]
    public void AFaultOfOneValue_FailsOnlyItsRow()
    {
        string text = Text("depth: h, kh: 1, probes: {p: [0, -1.5]}", "points: 60") + "parameters: {h: [1, 2]}";
        Assert.Throws<Modeling.ProblemException>(() => WrittenStudy.Solve(text, 0));
        WrittenStudy.Solve(text, 1);
    }

    [Theory]
    [InlineData("the mesh is coarse", Oblique, "element_size: 0.15")]
    [InlineData("open end is so near", Block + ", kh: 2", "half_length: 1, evanescent_modes: 0")]
    [InlineData("open end is so near", Block + ", kh: 2", "half_length: 1", Mfs)]
    [InlineData("thinner than half an element", Flat + "barriers: [[[0, 0], [0, -0.999]]]", "points: 200")]
    [InlineData("thinner than half an element", Flat + "bodies: [{rectangle: {x: [0, 0.005], y: [-1, -0.5]}}]", "points: 200", Mfs)]
    [InlineData("so short a multipole series", Oblique, "points: 200, order: 0")]
    public void APoorAnswer_CarriesAWarning(string words, string problem, string settings, string method = Bem) =>
        Assert.Contains(Solve(problem, settings, method).Warnings, warning => warning.Contains(words, StringComparison.Ordinal));

    [Fact]
    public void AHugeMesh_IsRefusedBeforeItIsLaid() => Assert.Throws<MemoryLimitException>(() => Solve(Flat, "element_size: 1e-12"));

    // Each solve would take many seconds, so it ends in this way only if it looks at the token while it works.
    [Theory]
    [InlineData(Bem, 0)]
    [InlineData(Bem, 100)]
    [InlineData(Mfs, 0)]
    [InlineData(Mfs, 100)]
    public void Cancellation_StopsALongSolve(string method, int milliseconds)
    {
        using var source = new CancellationTokenSource();
        using var workspace = new Workspace(cancellation: source.Token);
        var mesh = new MeshSettings(Points: 4000).Lay(OpenWater, 2, sharesPoints: true, workspace);
        var timer = new Thread(() =>
        {
            Thread.Sleep(milliseconds);
            source.Cancel();
        });
        timer.Start();
        Assert.Throws<OperationCanceledException>(() => SolveTyped(method, mesh, workspace));
        timer.Join();
    }

    [Fact]
    public void Cancellation_StopsTheClearingOfALargeMatrixAndTheConditionEstimate()
    {
        using var source = new CancellationTokenSource();
        using var workspace = new Workspace(cancellation: source.Token);
        var factors = ComplexLuFactorization.Factor(new(new Matrix([2.0], 1, 1), new Matrix([1.0], 1, 1)), workspace);
        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => ComplexMatrix.New(4000, 4000, workspace));
        Assert.Throws<OperationCanceledException>(() => factors.ConditionNumber);
    }

    [Theory]
    [InlineData(Bem)]
    [InlineData(Mfs)]
    public void Cancellation_StopsWhatFollowsTheSolve(string method)
    {
        using Workspace live = new(), cancelled = new(cancellation: new CancellationToken(canceled: true));
        var wave = SolveTyped(method, new MeshSettings(Points: 60).Lay(OpenWater, 2, sharesPoints: true, live), live);
        Assert.Throws<OperationCanceledException>(() => wave.Residual(cancelled));
        Assert.Throws<OperationCanceledException>(() => wave.Evaluate(PointSet.Of(new Point(0, -0.5)), live.NewMatrix(1, 3), cancelled));
        Assert.Throws<OperationCanceledException>(() => wave.Mesh.NarrowGap(0, cancelled.Cancellation));
    }

    private static WaveSolution SolveTyped(string method, WaveMesh mesh, Workspace workspace) => method == Bem
        ? DualBemSolver.Solve(OpenWater, mesh, new(), workspace)
        : WaveMfs.Solve(OpenWater, mesh, Diagonal.Corrected, workspace);
}
