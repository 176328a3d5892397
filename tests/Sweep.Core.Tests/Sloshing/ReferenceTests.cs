using Sweep.Core.Methods.Sloshing;
using static Sweep.Core.Tests.Sloshing.Tanks;

namespace Sweep.Core.Tests.Sloshing;

/// <summary>The paper's cases, against closed forms and an independent implementation of the same scheme.</summary>
public class ReferenceTests
{
    [Theory]
    [InlineData("narrow", 5.763705, 1e-5)]
    [InlineData("plain", 5.316553, 1e-5)]
    [InlineData("mid", 4.3771, 1e-3)]
    [InlineData("quarter", 4.7360, 1e-3)]
    [InlineData("shelf", 3.7837, 1e-3)]
    [InlineData("trapezoid", 2.046758, 1e-4)]
    [InlineData("vee", 3.132092, 1e-5)]
    public void LowestFrequency_Matches(string tank, double expected, double tolerance) =>
        Assert.Equal(expected, Named(tank).Until(0.02).Solve().Frequencies[0], tolerance);

    [Theory]
    [InlineData("narrow", 6.338, 2e-6, 10, 2.897e-5, null, 0.01)]
    [InlineData("narrow", 6.338, 0.002, 10, 0.0303, -0.0269, 0.015)]
    [InlineData("narrow", 5.7, 0.002, 10, 0.0771, -0.0576, 0.01)]
    [InlineData("plain", 5.29, 0.002, 10, 0.0651, -0.0513, 0.01)]
    [InlineData("plain", 5.29, 0.01, 5, 0.195, -0.103, 0.02)]
    [InlineData("plain", 5.7, 0.002, 10, 0.0387, null, 0.01)]
    [InlineData("mid", 5.7, 0.002, 10, 0.00764, null, 0.02)]
    [InlineData("mid", 4.38, 0.002, 10, 0.043, null, 0.02)]
    [InlineData("quarter", 5.7, 0.002, 10, 0.0155, null, 0.02)]
    [InlineData("shelf", 5.7, 0.002, 10, 0.00790, null, 0.02)]
    [InlineData("trapezoid", 2.78, 0.1 / (2.78 * 2.78), 10, 0.0728, null, 0.01)]
    public void LeftWall_ReachesItsExtremes(
        string tank, double frequency, double amplitude, double time, double highest, double? lowest, double share)
    {
        SloshingSolution run = Named(tank).Swayed(frequency, amplitude).Until(time).Solve();

        Assert.Null(run.Breakdown);
        AssertWithin(share, highest, run.Left.Max());
        if (lowest is { } trough)
        {
            AssertWithin(share, trough, run.Left.Min());
        }

        if (amplitude == 0.002)
        {
            Assert.InRange(run.EnergyError, 0, 2e-4);
        }
    }

    [Fact]
    public void Shelf_LowersTheFarWall() => AssertWithin(0.02, 0.00520, Named("shelf").Swayed(5.7).Solve().Right.Max());

    [Fact]
    public void Beat_EmptiesTheEnergy()
    {
        SloshingSolution run = Named("narrow").Swayed(6.338).Until(13).Solve();
        Assert.Equal(10.9, run.Times.Zip(run.Energy).Where(step => step.First > 5).MinBy(step => step.Second).First, 0.3);
    }

    [Fact]
    public void Trapezoid_BreaksAfterNineSeconds()
    {
        SloshingSolution run = Named("trapezoid").Swayed(2.78, 1 / (2.78 * 2.78)).Solve();
        int steps = run.Times.Count(t => t <= 9);

        AssertWithin(0.05, 0.76, Math.Max(run.Left[..steps].Max(), run.Right[..steps].Max()));
        Assert.Equal(9.2, run.Breakdown.Time, 0.1);
        Assert.Equal(run.Breakdown.Time - 0.02, run.Times[^1], 1e-9);
    }

    [Theory]
    [InlineData("narrow", 5.7, 0.002, 27, 31)]
    [InlineData("plain", 5.29, 0.2, 0.1, 0.6)]
    public void ViolentMotion_KeepsItsHistory(string tank, double frequency, double amplitude, double earliest, double latest)
    {
        SloshingSolution run = Named(tank).Swayed(frequency, amplitude).Until(200).Solve();
        Assert.InRange(run.Breakdown.Time, earliest, latest);
        Assert.All([.. run.Left, run.EnergyError, run.Residual], value => Assert.True(double.IsFinite(value)));
    }

    [Theory]
    [InlineData(1, 12, 0.05148, 1.4e-5, 0, 0)]
    [InlineData(2, 12, 0.05148, 1.4e-5, 4e-5, 0.001)]
    [InlineData(3, 12, 0.05151, 4.7e-5, 0.0015, 0.02)]
    [InlineData(4, 9, 0.05142, 9.5e-5, 0.003, 0.05)]
    [InlineData(6, 7, 0.05168, 1.8e-4, 0.004, 0.09)]
    [InlineData(9.5, 6, 0.05128, 5.4e-4, 0.006, 0.11)]
    [InlineData(30, 4, 0.05169, 3.4e-3, 0.017, 0.25)]
    [InlineData(100, 3, 0.05348, 1.2e-2, 0.05, 0.30)]
    public void DissipationFactor_FiltersTheOrder(
        double factor, int modes, double highest, double residual, double deviation, double baffledDeviation)
    {
        var settings = new SloshingSettings { DissipationFactor = factor };
        SloshingSolution run = Named("narrow").Swayed(5.5).Solve(settings), baffled = Named("mid").Swayed(5.7).Solve(settings);

        Assert.Equal((modes, modes), (run.ModesUsed, baffled.ModesUsed));
        Assert.Null(run.Breakdown ?? baffled.Breakdown);
        Assert.Equal(highest, run.Left.Max(), 1e-5);
        AssertWithin(0.05, residual, run.Residual);

        // The deviations are known to one or two digits.
        AssertWithin(factor == 2 ? 0.5 : 0.25, deviation, Deviation(run, Unfiltered.Value.Plain));
        AssertWithin(factor == 2 ? 0.5 : 0.25, baffledDeviation, Deviation(baffled, Unfiltered.Value.Baffled));
    }

    [Theory]
    [InlineData(0.1, 5.270, 0.0338)]
    [InlineData(0.2, 5.113, 0.0235)]
    [InlineData(0.3, 4.792, 0.0138)]
    [InlineData(0.45, 3.678, 0.0038)]
    public void TallerBaffle_Detunes(double height, double frequency, double highest)
    {
        SloshingSolution run = WithBaffle(new(0.5, -0.5), new(0.5, height - 0.5)).Swayed(5.7).Solve();
        Assert.Equal(frequency, run.Frequencies[0], 1e-3);
        AssertWithin(0.02, highest, run.Left.Max());
    }

    [Theory]
    [InlineData(0.08, 4e-3)]
    [InlineData(0.04, 1.3e-4)]
    [InlineData(0.02, 4e-6)]
    [InlineData(0.01, 1.2e-7)]
    public void EnergyError_FallsWithTheFifthPowerOfTheStep(double step, double error) =>
        AssertWithin(0.15, error, Named("plain").Swayed(5.29).Solve(new() { TimeStep = step }).EnergyError);

    private static Lazy<(SloshingSolution Plain, SloshingSolution Baffled)> Unfiltered { get; } = new(() => (
        Named("narrow").Swayed(5.5).Solve(new() { DissipationFactor = 1 }),
        Named("mid").Swayed(5.7).Solve(new() { DissipationFactor = 1 })));

    private static double Deviation(SloshingSolution run, SloshingSolution from) =>
        run.Left.Zip(from.Left, (a, b) => Math.Abs(a - b)).Max() / from.Left.Max(Math.Abs);
}
