using Sweep.Modeling.Formulas;
using static Sweep.Modeling.Tests.Formulas.FormulaSamples;

namespace Sweep.Modeling.Tests.Formulas;

public class EvaluationTests
{
    // Decimal values are from Abramowitz and Stegun's tables.
    [Theory]
    [InlineData("sin(pi/6) + 2*cos(pi/3) + 4*tan(pi/4)", 5.5)]
    [InlineData("asin(0.5) + 2*acos(0.5) + 4*atan(1)", Math.PI * 11 / 6)]
    [InlineData("atan2(1, -1)", Math.PI * 0.75)]
    [InlineData("sinh(ln(2)) + 2*cosh(log(2)) + 4*tanh(ln(2))", 5.65)]
    [InlineData("exp(asinh(0.75) + 2*acosh(1.25) + 4*atanh(0.6))", 128)]
    [InlineData("log10(1000) + 2*log2(32)", 13)]
    [InlineData("sqrt(16) + cbrt(-27) + pow(2, 5) + hypot(2, 3, 6)", 40)]
    [InlineData("abs(-2) + sign(-3) + 10*floor(-1.5) + 100*ceil(1.5)", 181)]
    [InlineData("round(2.5) + 10*round(-0.5) + round(0.125, 2) + round(1250, -2)", 1293.13)]
    [InlineData("mod(-1, 3) + 10*mod(7, -3)", -18)]
    [InlineData("min(3, 1, 2) + 10*max(3, 5, 4) + max(7)", 58)]
    [InlineData("erf(1)", 0.8427007929497149)]
    [InlineData("erfc(2)", 0.004677734981047266)]
    [InlineData("gamma(5) + gamma(0.5)^2 + gamma(-0.5)^2", 24 + 5 * Math.PI)]
    [InlineData("polygamma(0, 1)", -0.5772156649015329)]
    [InlineData("polygamma(1, -0.5)", Math.PI * Math.PI / 2 + 4)]
    [InlineData("j0(1) + j1(-1)", 0.7651976865579666 - 0.4400505857449335)]
    [InlineData("y0(1) + y1(1)", 0.08825696421567696 - 0.7812128213002887)]
    [InlineData("i0(1) + i1(1)", 1.2660658777520084 + 0.5651591039924850)]
    [InlineData("k0(1) + 2*k1(1)", 0.4210244382407083 + 2 * 0.6019072301972346)]
    [InlineData("besselj(0.5, 2)/sin(2)*sqrt(pi) + besselj(-0.5, 2)/cos(2)*sqrt(pi)", 2)]
    [InlineData("bessely(0.5, 2)/cos(2)*sqrt(pi) - bessely(-0.5, 2)/sin(2)*sqrt(pi)", -2)]
    [InlineData("besseli(-0.5, 2)/cosh(2)*sqrt(pi) + besselk(-0.5, 2)*exp(2)*2/sqrt(pi)", 2)]
    [InlineData("(j1(300)*y0(300) - j0(300)*y1(300))*150*pi", 1)]
    [InlineData("j0(0) + j1(0) + near(1, 1.5, 0.5) + 2*near(1, 2, 0.5)", 2)]
    public void Function_MatchesAClosedForm(string text, double expected) =>
        Assert.Equal(expected, Formula.Parse(text).At(0), 1e-13 * Math.Abs(expected));

    [Theory]
    [InlineData("x != 1", double.NaN)]
    [InlineData("not x < 1", double.NaN)]
    [InlineData("not near(x, 1, 1)", double.NaN)]
    [InlineData("true and x", double.NaN)]
    [InlineData("false or x", double.NaN)]
    [InlineData("if(x, 1, 1)", double.NaN)]
    [InlineData("x^0", double.NaN)]
    [InlineData("max(x, 1)", double.NaN)]
    [InlineData("x and false", 0)]
    [InlineData("x or true", 1)]
    [InlineData("if(missing(x), 7, x)", 7)]
    public void MissingValue_IsUnknownUnlessItCannotMatter(string text, double expected) =>
        Assert.Equal(expected, Formula.Parse(text).At(double.NaN));

    [Fact]
    public void AwkwardNumbers_NeverThrow()
    {
        foreach (Function function in Function.All)
        {
            Formula formula = Formula.Parse($"{function.Name}({"x,y,z"[..(2 * Math.Min(function.Most, 3) - 1)]})");
            Assert.All(Awkward, x => Assert.All(Awkward, y => formula.At(x, y, 1)));
            Assert.Equal(function.Name == "missing" ? 1 : double.NaN, formula.At(double.NaN, 1, 1));
        }
    }

    [Fact]
    public void Span_HasTheBitsOfSingleValues() => ForAll(600, random =>
    {
        Formula formula = Formula.Parse(Text(random, 4));
        double[] result = new double[random.Pick([0, 1, 3, 8, 37, 530])];
        double Any() => random.Next(4) == 0 ? random.Pick(Awkward) : random.Next() * 1e-9 - 2;
        Argument AnyArgument() => random.Next(3) == 0 ? new(new Value(Any())) : new(result.Select(_ => Any()).ToArray());
        Argument[] arguments = [.. formula.Names.Select(_ => AnyArgument())];

        formula.Evaluate(arguments, result);

        for (int i = 0; i < result.Length; i++)
        {
            Assert.Equal(Bits(formula.Evaluate([.. arguments.Select(argument => argument[i])]).Number), Bits(result[i]));
        }
    });

    [Theory]
    [InlineData("kind != 'a'", 0, 1, double.NaN)]
    [InlineData("kind == other", 0, 1, double.NaN)]
    [InlineData("missing(kind)", 0, 0, 1)]
    [InlineData("if(kind == \"a\", 'c', kind) == 'c'", 1, 0, double.NaN)]
    public void Words_AreComparedOverSpans(string text, double first, double second, double third)
    {
        double[] result = new double[3];
        Formula.Parse(text).Evaluate([new Argument(new[] { "a", "b", null }), new Argument(new Value("b"))], result);
        Assert.Equal([first, second, third], result);
    }

    [Fact]
    public void Words_AreChosenAndListed()
    {
        Formula formula = Formula.Parse("if('a' == kind or kind != 'b', 'mfs', kind)");
        Assert.Equal(new Value("mfs"), formula.Evaluate([new Value("a")]));
        Assert.Equal(new Value("b"), formula.Evaluate([new Value("b")]));
        Assert.Equal([("kind", "a"), ("kind", "b")], formula.ComparedWords);
        Assert.Equal(FormulaType.Word, formula.Check(_ => FormulaType.Word));
    }

    [Theory]
    [InlineData("kind + 1")]
    [InlineData("kind == 1")]
    [InlineData("kind < 'b'")]
    [InlineData("if(kind, 1, 2)")]
    [InlineData("if(true, kind, 2)")]
    public void WordAmongNumbers_IsRefused(string text) =>
        Assert.Contains("'kind'", Assert.Throws<FormulaException>(() => Formula.Parse(text).Check(_ => FormulaType.Word)).Cause);

    [Fact]
    public void Evaluation_DoesNotAllocate()
    {
        Formula formula = Formula.Parse("exp(x)*cos(x) + x^2");
        double[] column = new double[1000];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            formula.Evaluate([new Value(1)]);
            formula.Evaluate([new Argument(column)], column);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }
}
