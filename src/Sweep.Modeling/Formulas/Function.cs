namespace Sweep.Modeling.Formulas;

/// <summary>A function as users write it.</summary>
/// <param name="Name">Its name, in lower case.</param>
/// <param name="Operation">What it does.</param>
/// <param name="Parameters">Its arguments, as shown in messages.</param>
/// <param name="Least">The fewest arguments that it takes.</param>
/// <param name="Most">The most arguments that it takes.</param>
/// <param name="Order">A first argument that the name implies: <c>j1(x)</c> is <c>besselj(1, x)</c>.</param>
internal sealed record Function(
    string Name, Operation Operation, string Parameters = "x", int Least = 1, int Most = 1, int Order = -1)
{
    public const int Any = int.MaxValue;

    /// <summary>The first name of an operation is its canonical one, and so part of stored keys.</summary>
    public static readonly Function[] All =
    [
        new("sin", Operation.Sin), new("cos", Operation.Cos), new("tan", Operation.Tan),
        new("asin", Operation.Asin), new("acos", Operation.Acos), new("atan", Operation.Atan),
        new("sinh", Operation.Sinh), new("cosh", Operation.Cosh), new("tanh", Operation.Tanh),
        new("asinh", Operation.Asinh), new("acosh", Operation.Acosh), new("atanh", Operation.Atanh),
        new("atan2", Operation.Atan2, "y, x", 2, 2),
        new("exp", Operation.Exp), new("log", Operation.Log), new("log10", Operation.Log10), new("log2", Operation.Log2),
        new("sqrt", Operation.Sqrt), new("cbrt", Operation.Cbrt), new("pow", Operation.Power, "x, power", 2, 2),
        new("abs", Operation.Abs), new("sign", Operation.Sign), new("floor", Operation.Floor), new("ceil", Operation.Ceil),
        new("round", Operation.Round, "x, digits", 1, 2), new("mod", Operation.Mod, "x, divisor", 2, 2),
        new("min", Operation.Min, "a, b, ...", 1, Any), new("max", Operation.Max, "a, b, ...", 1, Any),
        new("hypot", Operation.Hypot, "x, y, ...", 2, Any),
        new("re", Operation.RealPart), new("im", Operation.ImaginaryPart),
        new("conj", Operation.Conjugate), new("arg", Operation.Argument),
        new("erf", Operation.Erf), new("erfc", Operation.Erfc), new("gamma", Operation.Gamma),
        new("polygamma", Operation.Polygamma, "n, x", 2, 2),
        new("besselj", Operation.BesselJ, "n, x", 2, 2), new("bessely", Operation.BesselY, "n, x", 2, 2),
        new("besseli", Operation.BesselI, "n, x", 2, 2), new("besselk", Operation.BesselK, "n, x", 2, 2),
        new("if", Operation.If, "condition, then, otherwise", 3, 3), new("near", Operation.Near, "a, b, tolerance", 3, 3),
        new("missing", Operation.Missing),
        new("j0", Operation.BesselJ, Order: 0), new("j1", Operation.BesselJ, Order: 1),
        new("y0", Operation.BesselY, Order: 0), new("y1", Operation.BesselY, Order: 1),
        new("i0", Operation.BesselI, Order: 0), new("i1", Operation.BesselI, Order: 1),
        new("k0", Operation.BesselK, Order: 0), new("k1", Operation.BesselK, Order: 1),
        new("ln", Operation.Log),
        new("arcsin", Operation.Asin), new("arccos", Operation.Acos), new("arctan", Operation.Atan),
        new("arcsinh", Operation.Asinh), new("arccosh", Operation.Acosh), new("arctanh", Operation.Atanh),
        new("arctan2", Operation.Atan2, "y, x", 2, 2),
    ];

    public static Function? Find(string name) =>
        Array.Find(All, function => function.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static Function Of(Operation operation) => Array.Find(All, function => function.Operation == operation)!;
}
