using CsCheck;
using Sweep.Core.Tests.Geometry;

namespace Sweep.Core.Tests.Laplace;

/// <summary>Properties of all the plane Laplace methods, each put to the same written problems.</summary>
public class AgreementTests
{
    // Methods that converge geometrically aim at six digits by default. The regularisation biases fredholm by 1e-6 of the data,
    // and modified-mfs converges algebraically.
    [Theory]
    [InlineData(Layout.Solid, "trefftz", 1e-6)]
    [InlineData(Layout.Solid, "fredholm", 1e-5)]
    [InlineData(Layout.Solid, "modified-mfs", 1e-3)]
    [InlineData(Layout.Pierced, "enriched-mfs", 1e-6)]
    [InlineData(Layout.PiercedMixed, "trefftz", 1e-6)]
    [InlineData(Layout.PiercedMixed, "modified-mfs", 1e-3)]
    [InlineData(Layout.Circles, "trefftz", 1e-6)]
    [InlineData(Layout.Circles, "null-field", 1e-6)]
    [InlineData(Layout.Circles, "null-field, scheme: conservative", 1e-6)]
    [InlineData(Layout.Circles, "null-field, scheme: single_layer", 1e-6)]
    [InlineData(Layout.Circles, "null-field, scheme: trefftz", 1e-6)]
    [InlineData(Layout.Bodies, "trefftz", 1e-6)]
    [InlineData(Layout.Bodies, "modified-mfs", 1e-3)]
    [InlineData(Layout.Bodies, "desingularized-bie", 1e-6)]
    [InlineData(Layout.RoundBodies, "null-field", 1e-6)]
    public void DefaultAnswers_AgreeWithFundamentalSolutions_OnRandomGeometry(Layout layout, string method, double tolerance) =>
        RandomProblem.Any.ForSeededCases(4, problem => AssertClose(
            problem.Answers(layout, "mfs", Similarity.None), problem.Answers(layout, method, Similarity.None), tolerance));

    // Where the nodes turn with the shapes, the settings are coarse, so that convergence cannot hide a dependence. The nodes of a
    // circle and fredholm's angles start from the x axis, so those are converged; fredholm's bias is large instead.
    [Theory]
    [InlineData(Layout.PiercedMixed, "mfs, points: 24")]
    [InlineData(Layout.Bodies, "mfs, points: 24")]
    [InlineData(Layout.PiercedMixed, "trefftz, order: 3")]
    [InlineData(Layout.Bodies, "trefftz, order: 2")]
    [InlineData(Layout.Solid, "fredholm, order: 4, regularization: 0.01")]
    [InlineData(Layout.Circles, "null-field, order: 40")]
    [InlineData(Layout.Circles, "null-field, order: 40, scheme: conservative")]
    [InlineData(Layout.Circles, "null-field, order: 40, scheme: single_layer")]
    [InlineData(Layout.Circles, "null-field, order: 40, scheme: trefftz")]
    [InlineData(Layout.RoundBodies, "null-field")]
    [InlineData(Layout.PiercedMixed, "modified-mfs, points: 32")]
    [InlineData(Layout.Bodies, "modified-mfs, points: 32")]
    [InlineData(Layout.Pierced, "enriched-mfs, points: 24")]
    [InlineData(Layout.Bodies, "desingularized-bie, points: 12")]
    public void Answers_AreTheSame_MovedTurnedAndScaled(Layout layout, string method) =>
        Gen.Select(RandomProblem.Any, Similarity.Any).ForSeededCases(4, given => AssertClose(
            given.Item1.Answers(layout, method, Similarity.None), given.Item1.Answers(layout, method, given.Item2), 1e-8));

    private static void AssertClose(double[] expected, double[] actual, double tolerance) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance * Math.Max(1, Math.Abs(a)));
}
