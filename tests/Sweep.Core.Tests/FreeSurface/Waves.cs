using MathNet.Numerics;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.FreeSurface;
using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Tests.FreeSurface;

/// <summary>What the tests of free-surface waves share.</summary>
internal static class Waves
{
    /// <summary>A mesh that is quick to solve.</summary>
    public const string Small = "extent: 4, points: [16, 16]";

    public static string Study(string problem, string settings = "") =>
        $"problem: {{equation: free-surface, {problem.ReplaceLineEndings(" ")}}}\nmethod: {{name: desingularized-3d, {settings}}}\n";

    public static Job Run(string problem, string settings = "") => WrittenStudy.Solve(Study(problem, settings));

    /// <summary>Linear theory, by quadrature: η = Σ ∫₀ᵗ c(τ) ∫₀^∞ 2k exp(kz) J₀(kR) cos(√(gk)(t - τ)) dk dτ.</summary>
    public static double LinearElevation(FreeSurfaceProblem problem, Point point) => problem.Sources.Sum(source => Integrate.GaussLegendre(
        time =>
        {
            var (x, y, z) = source.Position(time);
            double range = (point - new Point(x, y)).Length, age = problem.EndTime - time;
            return source.Strength(time) * Integrate.GaussLegendre(
                k => 2 * k * Math.Exp(k * z) * SpecialFunctions.BesselJ(0, k * range) * Math.Cos(Math.Sqrt(problem.Gravity * k) * age),
                0,
                -14 / z,
                64);
        },
        0,
        problem.EndTime,
        32));
}
