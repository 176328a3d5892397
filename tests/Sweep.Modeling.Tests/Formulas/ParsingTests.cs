using Sweep.Modeling.Formulas;
using static Sweep.Modeling.Tests.Formulas.FormulaSamples;

namespace Sweep.Modeling.Tests.Formulas;

public class ParsingTests
{
    [Theory]
    [InlineData("1 + 2*3 - 4/8", 6.5)]
    [InlineData("-2^2", -4)]
    [InlineData("2**3^2", 512)]
    [InlineData("2^-1^2*4", 2)]
    [InlineData("8/4/2 - 3 - +1", -3)]
    [InlineData("1_000\u00A0− .5 × 1E3", 500)]
    [InlineData("COS(π) + Cos(PI)", -2)]
    [InlineData("TRUE Or true AND false", 1)]
    [InlineData("not 1 + 1 == 3", 1)]
    [InlineData("3 > 2 > 1", 1)]
    [InlineData("(3 > 2) > 1", 0)]
    [InlineData("1 < 3 < 2", 0)]
    [InlineData("1 < 2 <= 2 < 3", 1)]
    public void Precedence_IsTheMathematicians(string text, double expected) => Assert.Equal(expected, Formula.Parse(text).At(0));

    [Theory]
    [InlineData("2x", 1, "2*x")]
    [InlineData("30 GPa", 3, "leave GPa out")]
    [InlineData("2e", 1, "2*e")]
    [InlineData("sin x", 4, "sin(x)")]
    [InlineData("0,5", 1, "decimal point")]
    [InlineData("sin(0,5)", 0, "0.5")]
    [InlineData("a = 1", 2, "==")]
    [InlineData("1 + sqtr(2)", 4, "'sqrt'")]
    [InlineData("atan2(1)", 0, "atan2(y, x)")]
    [InlineData("max()", 0, "1 or more")]
    [InlineData("2*(1 + x", 2, "never closed")]
    [InlineData("x)", 1, "closes nothing")]
    [InlineData("x +", 3, "ends after '+'")]
    [InlineData("a == 'b", 5, "never closed")]
    [InlineData(" ", 0, "empty")]
    [InlineData("1e999", 0, "too large")]
    public void Mistake_IsLocatedAndMended(string text, int position, string advice)
    {
        FormulaException mistake = Assert.Throws<FormulaException>(() => Formula.Parse(text));
        Assert.Equal(position, mistake.Position);
        Assert.Contains(advice, mistake.Message);
        Assert.False(Formula.TryParse(text, out _));
    }

    [Fact]
    public void Names_AreCaseSensitiveAndInOrderOfUse()
    {
        Assert.Equal(["gamma", "α", "e", "E", "i"], Formula.Parse("gamma*gamma(α) + e + E*i + α").Names);
        Assert.All(["gamma", "Δt", "_a1"], name => Assert.True(Formula.IsName(name)));
        Assert.All(["", "Pi", "π", "AND", "true", "2x", "a b", " a", "a-b"], name => Assert.False(Formula.IsName(name)));
    }

    // Stored keys hash these texts. If one of them changes, users' results are orphaned.
    [Theory]
    [InlineData("((5e-1)) * LN( x )**2", "0.5*log(x)^2")]
    [InlineData("a-(b-c)+(d*e)/(f*g)", "a - (b - c) + d*e/(f*g)")]
    [InlineData("pow(-a,b+1)^(-c)", "((-a)^(b + 1))^-c")]
    [InlineData("1E-5+1_000.0+1e21+0.0001+1e-100+π", "1e-5 + 1000 + 1e21 + 0.0001 + 1e-100 + pi")]
    [InlineData("1e15+1e17", "1000000000000000 + 1e17")]
    [InlineData("NOT(a<b<=c)AND(k<>'it' OR True)", "not a < b <= c and (k != \"it\" or true)")]
    [InlineData("min(min(a,b),j0(c),round(d,0))", "min(a, b, besselj(0, c), round(d))")]
    public void CanonicalText_IsFixed(string text, string canonical) => Assert.Equal(canonical, Formula.Parse(text).ToString());

    [Fact]
    public void CanonicalText_ReadsBackAsTheSameFormula() => ForAll(3000, random =>
    {
        Formula formula = Formula.Parse(Text(random, 4)), again = Formula.Parse(formula.ToString());
        Assert.Equal(formula.ToString(), again.ToString());
        Assert.Equal(formula.Names, again.Names);
        Assert.Equal(Bits(formula.At(0.3, -1.7, 2)), Bits(again.At(0.3, -1.7, 2)));
    });

    [Fact]
    public void MutatedText_IsAFormulaOrAMistake() => ForAll(10_000, random =>
    {
        string text = Text(random, 3);
        for (int i = 0; i < 2; i++)
        {
            int at = (int)random.Next((uint)text.Length);
            text = text.Remove(at, (int)random.Next(2)).Insert(at, $"{random.Pick("()\"',._e-^=<!0x π\0\ud83d٣".ToCharArray())}");
        }

        try
        {
            Formula formula = Formula.Parse(text);
            Assert.Equal(formula.ToString(), Formula.Parse(formula.ToString()).ToString());
            formula.Check(_ => FormulaType.Number);
            formula.Derivative("x").At(1, 2, 3);
        }
        catch (FormulaException mistake)
        {
            Assert.InRange(mistake.Position, 0, text.Length);
        }
    });

    [Fact]
    public void Nesting_IsLimited()
    {
        static string Nested(int depth) => string.Concat(Enumerable.Repeat("pow(1, 1 + ", depth)) + "x" + new string(')', depth);
        Assert.Equal(1, Formula.Parse(Formula.Parse(Nested(64)).ToString()).At(2));
        Assert.Contains("64", Assert.Throws<FormulaException>(() => Formula.Parse(Nested(65))).Cause);
        Assert.False(Formula.TryParse(new string('(', 1_000_000), out _));
    }

    [Theory]
    [InlineData("x + ", 100_001, 100_001)]
    [InlineData("-", 1, 1)]
    [InlineData("not ", 1, 0)]
    [InlineData("1^", 1, 0)]
    [InlineData("x <= ", 1, 0)]
    public void LongRun_DoesNotOverflowTheStack(string link, double value, double slope)
    {
        Formula formula = Formula.Parse(Formula.Parse(string.Concat(Enumerable.Repeat(link, 100_000)) + "x").ToString());
        double[] result = new double[2];
        formula.Evaluate([new Argument(new double[] { 1, 1 })], result);

        Assert.NotEqual(FormulaType.Word, formula.Check(_ => FormulaType.Number));
        Assert.Equal([value, value, value, slope], [result[0], result[1], formula.At(1), formula.Derivative("x").At(1)]);
    }

    [Theory]
    [InlineData("raduis", "radius")]
    [InlineData("Source-Distanse", "source_distance")]
    [InlineData("colour", null)]
    [InlineData("q", null)]
    public void Misspelling_FindsTheNearestName(string written, string? meant) =>
        Assert.Equal(meant, Spelling.Nearest(written, ["x", "radius", "sources", "source_distance"]));
}
