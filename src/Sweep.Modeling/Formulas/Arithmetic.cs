namespace Sweep.Modeling.Formulas;

/// <summary>What each operation does to numbers. Nothing throws, and NaN, the unknown, spreads unless it cannot matter.</summary>
internal static class Arithmetic
{
    public static double Truth(bool holds) => holds ? 1 : 0;

    /// <summary>Operands that the operation does not have must not be NaN.</summary>
    public static double Apply(Operation operation, double a, double b, double c) => operation switch
    {
        Operation.Add => a + b,
        Operation.Subtract => a - b,
        Operation.Multiply => a * b,
        Operation.Divide => a / b,
        Operation.Negate => -a,
        Operation.Missing => Truth(double.IsNaN(a)),
        Operation.If => double.IsNaN(a) ? double.NaN : a != 0 ? b : c,
        Operation.And or Operation.Chain when a == 0 || b == 0 => 0,
        Operation.Or when Math.Abs(a) > 0 || Math.Abs(b) > 0 => 1,
        _ => double.IsNaN(a) || double.IsNaN(b) || double.IsNaN(c) ? double.NaN : OnKnown(operation, a, b, c),
    };

    private static double OnKnown(Operation operation, double a, double b, double c) => operation switch
    {
        Operation.Power => b == 2 ? a * a : Math.Pow(a, b),
        Operation.Less => Truth(a < b),
        Operation.LessOrEqual => Truth(a <= b),
        Operation.Greater => Truth(a > b),
        Operation.GreaterOrEqual => Truth(a >= b),
        Operation.Equal => Truth(a == b),
        Operation.NotEqual => Truth(a != b),
        Operation.And or Operation.Chain => 1,
        Operation.Or => 0,
        Operation.Not => Truth(a == 0),
        Operation.Near => Truth(Math.Abs(a - b) <= c),
        Operation.Sin => Math.Sin(a),
        Operation.Cos => Math.Cos(a),
        Operation.Tan => Math.Tan(a),
        Operation.Asin => Math.Asin(a),
        Operation.Acos => Math.Acos(a),
        Operation.Atan => Math.Atan(a),
        Operation.Atan2 => Math.Atan2(a, b),
        Operation.Sinh => Math.Sinh(a),
        Operation.Cosh => Math.Cosh(a),
        Operation.Tanh => Math.Tanh(a),
        Operation.Asinh => Math.Asinh(a),
        Operation.Acosh => Math.Acosh(a),
        Operation.Atanh => Math.Atanh(a),
        Operation.Exp => Math.Exp(a),
        Operation.Log => Math.Log(a),
        Operation.Log10 => Math.Log10(a),
        Operation.Log2 => Math.Log2(a),
        Operation.Sqrt => Math.Sqrt(a),
        Operation.Cbrt => Math.Cbrt(a),
        Operation.Hypot => double.Hypot(a, b),
        Operation.Abs => Math.Abs(a),
        Operation.Sign => Math.Sign(a),
        Operation.Floor => Math.Floor(a),
        Operation.Ceil => Math.Ceiling(a),
        Operation.Round => Round(a, b),
        Operation.Mod => Mod(a, b),
        Operation.Min => Math.Min(a, b),
        Operation.Max => Math.Max(a, b),
        Operation.RealPart or Operation.Conjugate => a,
        Operation.ImaginaryPart => 0,
        Operation.Argument => a < 0 ? Math.PI : 0,
        _ => HigherFunctions.Apply(operation, a, b),
    };

    /// <summary>Halves go away from zero. Negative digits round to tens, hundreds and so on.</summary>
    private static double Round(double x, double digits)
    {
        if (!double.IsInteger(digits))
        {
            return double.NaN;
        }

        double scale = Math.Pow(10, Math.Min(Math.Abs(digits), 308));
        double scaled = digits < 0 ? x / scale : x * scale;
        double whole = Math.Round(scaled, MidpointRounding.AwayFromZero);

        // From 2^52 on there is no fraction left to round.
        return Math.Abs(scaled) >= 1L << 52 ? x : digits < 0 ? whole * scale : whole / scale;
    }

    /// <summary>The remainder has the sign of the divisor, so mod(theta, 2*pi) is never negative.</summary>
    private static double Mod(double x, double divisor)
    {
        double remainder = x % divisor;
        return remainder == 0 ? 0 : (remainder < 0) != (divisor < 0) ? remainder + divisor : remainder;
    }
}
