using System.Numerics;
using Sweep.Modeling.Formulas;

namespace Sweep.Modeling.Tests.Formulas;

public class ComplexTests
{
    private static readonly Complex I = Complex.ImaginaryOne;

    private static readonly Dictionary<string, Func<Complex, Complex>> Cases = new()
    {
        ["exp(2*i*z) - 1/z + z/3"] = z => Complex.Exp(2 * I * z) - 1 / z + z / 3,
        ["z^5 + z^-2 + z^1.5 + 2^z + z^i"] =
            z => Complex.Pow(z, 5) + 1 / (z * z) + Complex.Pow(z, 1.5) + Complex.Pow(2, z) + Complex.Pow(z, I),
        ["sin(z) + 2*cos(z) + 3*tan(z)"] = z => Complex.Sin(z) + 2 * Complex.Cos(z) + 3 * Complex.Tan(z),
        ["sinh(z) + 2*cosh(z) + 3*tanh(z)"] = z => Complex.Sinh(z) + 2 * Complex.Cosh(z) + 3 * Complex.Tanh(z),
        ["sqrt(-z) * log(z)"] = z => Complex.Sqrt(-z) * Complex.Log(z),
        ["abs(z) + i*arg(z) + re(z)*conj(z) + im(z)"] = z => z.Magnitude + I * z.Phase + z.Real * Complex.Conjugate(z) + z.Imaginary,
        ["if(re(z) > 0, z, 2)"] = z => z.Real > 0 ? z : 2,
        ["sqrt(-(4 + 0*i)) + im(3) + re(5) + conj(7) + arg(-1)"] = _ => 2 * I + 12 + Math.PI,
    };

    public static TheoryData<string> Texts => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Texts))]
    public void PartsAndTheirDerivatives_MatchComplexArithmetic(string text)
    {
        var (real, imaginary) = Formula.Parse(text).Split(["z_re", "z_im"]);
        foreach (Complex z in new Complex[] { new(0.7, 0.4), new(-1.2, 0.9), new(-0.3, -1.1), new(1.4, -0.2) })
        {
            double At(Formula part) => part.Evaluate([new Value(z.Real), new Value(z.Imaginary)]).Number;
            Complex slope = (Cases[text](z + 1e-6) - Cases[text](z - 1e-6)) / 2e-6;
            Assert.InRange((new Complex(At(real), At(imaginary)) - Cases[text](z)).Magnitude, 0, 1e-13);
            Assert.InRange((new Complex(At(real.Derivative("z_re")), At(imaginary.Derivative("z_re"))) - slope).Magnitude, 0, 1e-7);
        }
    }

    [Theory]
    [InlineData("j0(i)", "besselj cannot take a complex number")]
    [InlineData("if(i > 0, 1, 2)", "A condition cannot take a complex number")]
    public void AComplexNumberWhereOnlyARealOneFits_IsRefused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormulaException>(() => Formula.Parse(text).Split([])).Cause, StringComparison.Ordinal);
}
