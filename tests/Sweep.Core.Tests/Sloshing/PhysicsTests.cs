using System.Numerics;
using CsCheck;
using MathNet.Numerics.LinearAlgebra.Double;
using Sweep.Core.Methods.Sloshing;
using Sweep.Core.Problems.Sloshing;
using Sweep.Numerics;
using static Sweep.Core.Tests.Sloshing.Tanks;
using Matrix = Sweep.Numerics.Matrix;

namespace Sweep.Core.Tests.Sloshing;

public class PhysicsTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.4)]
    public void SmallStandingWave_FollowsLinearTheory(double damping)
    {
        const double Height = 1e-6, K = Math.PI, X = 0.2, Y = -0.15, G = 3.7, Density = 1000;
        double squared = G * K * Math.Tanh(K / 2), frequency = Math.Sqrt(squared - damping * damping / 4);
        SloshingSolution run = (Named("plain").Until(2.005) with
        {
            InitialElevation = x => Height * Math.Cos(K * x),
            Damping = damping,
            Gravity = G,
            Density = Density,
            Probes = [("inside", new(X, Y)), ("air", new(X, 0.1))],
        }).Solve();

        Assert.Equal(2.005, run.Times[^1]);
        Assert.Equal(Math.Sqrt(G * 2 * K * Math.Tanh(K)), run.Frequencies[1], 1e-5);
        Assert.Equal((0, double.NaN), (run.Probes[1].Pressure[^1], run.Probes[1].VelocityX[^1]));
        ProbeHistory probe = run.Probes[0];
        foreach ((int i, double t) in run.Times.Index())
        {
            double envelope = Height * Math.Exp(-damping * t / 2), deep = K * (Y + 0.5);
            double wave = envelope * (Math.Cos(frequency * t) + damping / 2 / frequency * Math.Sin(frequency * t));
            double rise = -envelope * squared / frequency * Math.Sin(frequency * t) / Math.Sinh(K / 2);
            double dynamicHead = wave * Math.Cos(K * X) * Math.Cosh(deep) / Math.Cosh(K / 2);
            Assert.Equal(wave, run.Left[i], 1e-4 * Height);
            Assert.Equal(wave * Math.Cos(K * X), probe.Elevation[i], 1e-4 * Height);
            Assert.Equal(-rise * Math.Sin(K * X) * Math.Cosh(deep), probe.VelocityX[i], 1e-4 * Height);
            Assert.Equal(rise * Math.Cos(K * X) * Math.Sinh(deep), probe.VelocityY[i], 1e-4 * Height);
            Assert.Equal(dynamicHead - Y, probe.Pressure[i] / (Density * G), 1e-4 * Height);
        }
    }

    [Fact]
    public void SteadyAcceleration_HoldsATiltedSurfaceStill()
    {
        var tank = new Tank([10, new(10.5, -1), new(11.5, -1.2), new(12.2, -0.7), 12]);
        SloshingSolution run = new SloshingProblem(tank)
        {
            Baffles = [new(new(11, -1.1), new(11.2, -0.6))],
            Forcing = _ => 0.981,
            InitialElevation = x => 0.1 * (x - 11),
            Probes = [("gauge", new(11.6, -0.5))],
            EndTime = 1,
        }.Solve();

        // The plane meets the left wall, x = 10 - y/2, at y = -0.1/1.05.
        Assert.All(run.Left, height => Assert.Equal(-0.1 / 1.05, height, 1e-9));
        Assert.Equal(0.06, run.Probes[0].Elevation[^1], 1e-9);
        Assert.Equal(9.81 * 0.56, run.Probes[0].Pressure[^1], 1e-8);
    }

    [Fact]
    public void Liquid_SlidesAlongASlantedBaffle()
    {
        var baffle = new Baffle(new(0.4, -0.5), new(0.5, -0.2));
        SloshingProblem problem = WithBaffle(baffle.Root, baffle.Tip).Swayed(5).Until(1);
        Complex above = new(0.5, -0.1);
        SloshingSolution run = (problem with { Probes = [("face", baffle.At(new(0.8, 1e-5))), ("above", above)] }).Solve();

        Complex Velocity(int probe) => new(run.Probes[probe].VelocityX[^1], run.Probes[probe].VelocityY[^1]);
        Complex along = Velocity(0) / (baffle.Tip - baffle.Root);
        Assert.InRange(Math.Abs(along.Imaginary / along.Real), 0, 0.01);
        Assert.InRange(Velocity(0).Magnitude / Velocity(1).Magnitude, 0.1, 10);
    }

    [Fact]
    public void MirroredTank_MirrorsTheWaves() => Gen.Select(Gen.Double[-0.1, 0.3], Gen.Double[0.4, 0.6]).Seeded("0000000000a1").Sample(
        (lean, root) =>
        {
            SloshingSolution Run(double side) => new SloshingProblem(new Tank([0, new(side * lean, -0.5), new(side, -0.5), side]))
            {
                Baffles = [new(new(side * root, -0.5), new(side * 0.5, -0.3)), new(new(side, -0.2), new(side * 0.8, -0.25))],
            }.Swayed(5, side * 0.005).Until(0.6).Solve();

            Assert.All(Run(1).Left.Zip(Run(-1).Right), pair => Assert.Equal(pair.First, pair.Second, 1e-8));
        },
        iter: 3, threads: 1);

    [Fact]
    public void ShallowOrDeepTank_HasNoSpuriousWave()
    {
        for (double depth = 0.02; depth < 10; depth *= 1.03)
        {
            double[] frequencies = new SloshingProblem(Tank.Rectangle(1, depth)).Until(0.01).Solve().Frequencies;
            AssertWithin(1e-4, Math.Sqrt(9.81 * Math.PI * Math.Tanh(Math.PI * depth)), frequencies[0]);
            AssertWithin(1e-2, Math.Sqrt(9.81 * 2 * Math.PI * Math.Tanh(2 * Math.PI * depth)), frequencies[1]);
        }
    }

    [Fact]
    public void StillTank_StaysStill()
    {
        SloshingSolution run = Named("mid").Until(0.1).Solve();
        Assert.Equal((0, 0, 0), (run.Left[^1], run.EnergyError, run.Residual));
    }

    [Fact]
    public void SmallTank_GetsAStableStep()
    {
        SloshingSolution run = new SloshingProblem(Tank.Rectangle(0.01, 0.005)).Swayed(52.9, 2e-5).Until(1).Solve();
        AssertWithin(0.02, 0.0651 / 100, run.Left.Max());
    }

    [Fact]
    public void PenalizedQr_SolvesTheStackedSystem()
    {
        var random = new Random(1);
        var matrix = DenseMatrix.Create(16, 7, (_, column) => random.NextDouble() * (column + 1));
        double[] penalties = [1e-12, 1e-3, 0.1, 1, 5, 1e6, 1e-12], solution = new double[7];
        var right = DenseVector.Create(23, row => row < 16 ? random.NextDouble() : 0);
        var diagonal = DenseMatrix.CreateDiagonal(7, 7, k => penalties[k] * matrix.Column(k).L2Norm());
        using var workspace = new Workspace();

        var factorization = new PenalizedQr(16, penalties, workspace);
        factorization.Factor(new Matrix(matrix.Values, 16, 7));
        factorization.Solve(right.Values.Take(16).ToArray(), solution);

        Assert.All(matrix.Stack(diagonal).QR().Solve(right).Zip(solution), pair => Assert.Equal(pair.First, pair.Second, 1e-12));
    }

    [Fact]
    public void Stage_DoesNotAllocate()
    {
        using var workspace = new Workspace();
        var flow = new SloshingFlow(Named("mid").Swayed(5), new(), workspace);
        double[] state = flow.InitialState(), rates = new double[state.Length];
        flow.Rates(0, state, rates);

        long before = GC.GetAllocatedBytesForCurrentThread();
        flow.Rates(1, state, rates);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
