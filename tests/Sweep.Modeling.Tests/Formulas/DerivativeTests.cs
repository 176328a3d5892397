using Sweep.Modeling.Formulas;
using static Sweep.Modeling.Tests.Formulas.FormulaSamples;

namespace Sweep.Modeling.Tests.Formulas;

public class DerivativeTests
{
    [Fact]
    public void EveryFunction_MatchesFiniteDifferencesTwice() => ForAll(20, random =>
    {
        double x = 0.2 + random.Next(1000) * 0.000_51;
        string order = random.Pick(["0", "1", "3"]);
        foreach (Function function in Function.All)
        {
            string arguments = function switch
            {
                { Operation: Operation.Acosh } => "1 + x*y",
                { Operation: Operation.Round } => "x/2",
                { Operation: Operation.If } => "x > 0.45, x^3, -1/x",
                { Parameters: "n, x" } => $"{order}, x*y",
                _ => string.Join(",", new[] { "x*y", "x^x/2", "x" }.Take(function.Most)),
            };
            Formula formula = Formula.Parse($"{function.Name}({arguments})");
            for (int times = 0; times < 2; times++)
            {
                double difference = (formula.At(x + 1e-6, 1.1) - formula.At(x - 1e-6, 1.1)) / 2e-6;
                formula = formula.Derivative("x");
                double slope = formula.At(x, 1.1);
                Assert.True(Math.Abs(slope - difference) < 1e-7 * (1 + Math.Abs(slope)), $"{formula} at {x} is not {difference}");
                Assert.Equal(slope, Formula.Parse(formula.ToString()).At(x, 1.1));
            }
        }
    });

    [Theory]
    [InlineData("3*x^2 + y", "3*(2*x)")]
    [InlineData("y*sin(x) - x", "y*cos(x) - 1")]
    [InlineData("j0(x)", "-besselj(1, x)")]
    [InlineData("sqrt(y)", "0")]
    public void Derivative_IsSimplifiedAndKeepsItsArguments(string text, string expected)
    {
        Formula formula = Formula.Parse(text), derivative = formula.Derivative("x");
        Assert.Equal(expected, derivative.ToString());
        Assert.Same(formula.Names, derivative.Names);
        Assert.Equal(expected.Contains('y'), derivative.DependsOn("y"));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 0)]
    [InlineData(2, 2)]
    public void PowerOfZero_HasASecondDerivative(double exponent, double expected) =>
        Assert.Equal(expected, Formula.Parse("x^y").Derivative("x").Derivative("x").At(0, exponent));

    [Fact]
    public void LongProduct_HasACheapSecondDerivative() => Assert.Equal(
        5000 * 4999, Formula.Parse(string.Join('*', Enumerable.Repeat('x', 5000))).Derivative("x").Derivative("x").At(1));

    [Fact]
    public void BesselOrder_IsRefused() => Assert.Throws<FormulaException>(() => Formula.Parse("besselj(x, 1)").Derivative("x"));
}
