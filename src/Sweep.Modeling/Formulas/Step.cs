namespace Sweep.Modeling.Formulas;

/// <summary>What a step does. <c>Chain</c> is the "and" implied by <c>a &lt; b &lt; c</c>.</summary>
internal enum Operation
{
    Number, Truth, Word, Name,
    Add, Subtract, Multiply, Divide, Power, Negate,
    Less, LessOrEqual, Greater, GreaterOrEqual, Equal, NotEqual, Chain, And, Or, Not,

    // The functions.
    If, Near, Missing,
    Sin, Cos, Tan, Asin, Acos, Atan, Atan2, Sinh, Cosh, Tanh, Asinh, Acosh, Atanh,
    Exp, Log, Log10, Log2, Sqrt, Cbrt, Hypot,
    Abs, Sign, Floor, Ceil, Round, Mod, Min, Max,
    RealPart, ImaginaryPart, Conjugate, Argument,
    Erf, Erfc, Gamma, Polygamma, BesselJ, BesselY, BesselI, BesselK,
}

/// <summary>
/// One operation on the results of the earlier steps <c>A</c>, <c>B</c> and <c>C</c> (-1 where it has fewer operands).
/// A formula is a list of steps, not a tree, so that no walk over it recurses, however long it is.
/// </summary>
internal sealed record Step(Operation Operation, int A = -1, int B = -1, int C = -1)
{
    /// <summary>The value of a number (finite, never negative) or of a truth.</summary>
    public double Number { get; init; }

    /// <summary>The word or the name.</summary>
    public string? Text { get; init; }

    /// <summary>A name's place among the arguments.</summary>
    public int Argument { get; init; }

    public bool IsLeaf => A < 0;

    public bool IsEquality => Operation is Operation.Equal or Operation.NotEqual;
}
