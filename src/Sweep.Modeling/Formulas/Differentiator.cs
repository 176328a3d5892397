namespace Sweep.Modeling.Formulas;

/// <summary>
/// Differentiates step by step by the chain rule. A derivative shares the steps of the original, so each order of
/// differentiation lengthens a formula by a constant factor at most.
/// </summary>
internal sealed class Differentiator(Step[] steps, int[] positions)
{
    private readonly StepList list = new();
    private int position;

    private int Zero => Constant(0);

    private int One => Constant(1);

    public Formula Differentiate(string name, IReadOnlyList<string> names)
    {
        // The steps are distinct, so they keep their indices.
        for (int i = 0; i < steps.Length; i++)
        {
            list.Add(steps[i], positions[i]);
        }

        int[] slopes = new int[steps.Length];
        int zero = Zero;
        int SlopeOf(int operand) => operand < 0 ? zero : slopes[operand];
        for (int i = 0; i < steps.Length; i++)
        {
            Step step = steps[i];
            position = positions[i];
            int da = SlopeOf(step.A), db = SlopeOf(step.B), dc = SlopeOf(step.C);
            slopes[i] = step.Operation == Operation.Name && step.Text == name ? One
                : da == zero && db == zero && dc == zero ? zero
                : Slope(i, da, db, dc);
        }

        return list.ToFormula(slopes[^1], names);
    }

    /// <summary>The derivative of the step f(a, b, c), given those of its operands.</summary>
    private int Slope(int f, int da, int db, int dc)
    {
        (Operation operation, int a, int b, _) = steps[f];
        return operation switch
        {
            Operation.Add => Plus(da, db),
            Operation.Subtract => Minus(da, db),
            Operation.RealPart or Operation.Conjugate => da,
            Operation.Negate => Negated(da),
            Operation.Multiply => Plus(Times(da, b), Times(a, db)),
            Operation.Divide => Over(Minus(da, Times(f, db)), b),
            Operation.Power => PowerSlope(f, a, b, da, db),
            Operation.If => If(a, db, dc),
            Operation.Min => If(Apply(Operation.LessOrEqual, a, b), da, db),
            Operation.Max => If(Apply(Operation.GreaterOrEqual, a, b), da, db),
            Operation.Abs => Times(Apply(Operation.Sign, a), da),
            Operation.Mod => Minus(da, Times(Apply(Operation.Round, Over(Minus(a, f), b), Zero), db)),
            Operation.Hypot => Over(Plus(Times(a, da), Times(b, db)), f),
            Operation.Atan2 => Over(Minus(Times(b, da), Times(a, db)), Plus(Square(a), Square(b))),
            Operation.Sin => Times(Apply(Operation.Cos, a), da),
            Operation.Cos => Negated(Times(Apply(Operation.Sin, a), da)),
            Operation.Tan => Times(Plus(One, Square(f)), da),
            Operation.Asin => Over(da, Apply(Operation.Sqrt, Minus(One, Square(a)))),
            Operation.Acos => Negated(Over(da, Apply(Operation.Sqrt, Minus(One, Square(a))))),
            Operation.Atan => Over(da, Plus(One, Square(a))),
            Operation.Sinh => Times(Apply(Operation.Cosh, a), da),
            Operation.Cosh => Times(Apply(Operation.Sinh, a), da),
            Operation.Tanh => Times(Minus(One, Square(f)), da),
            Operation.Asinh => Over(da, Apply(Operation.Hypot, a, One)),
            Operation.Acosh => Over(da, Apply(Operation.Sqrt, Minus(Square(a), One))),
            Operation.Atanh => Over(da, Minus(One, Square(a))),
            Operation.Exp => Times(f, da),
            Operation.Log => Over(da, a),
            Operation.Log10 => Over(da, Times(Constant(Math.Log(10)), a)),
            Operation.Log2 => Over(da, Times(Constant(Math.Log(2)), a)),
            Operation.Sqrt => Over(da, Times(Constant(2), f)),
            Operation.Cbrt => Over(da, Times(Constant(3), Square(f))),
            Operation.Erf => Times(ErfSlope(a), da),
            Operation.Erfc => Negated(Times(ErfSlope(a), da)),
            Operation.Gamma => Times(Times(f, Apply(Operation.Polygamma, Zero, a)), da),
            >= Operation.Polygamma and <= Operation.BesselK when da != Zero => throw new FormulaException(
                position, $"{Function.Of(operation).Name} cannot be differentiated by its order.", "Keep the order constant."),
            >= Operation.Polygamma and <= Operation.BesselK => Times(FamilySlope(operation, a, b), db),

            // Truths, sign, floor, ceil, round, and im and arg of a real number are piecewise constant.
            _ => Zero,
        };
    }

    private int ErfSlope(int x) => Times(Constant(2 / Math.Sqrt(Math.PI)), Apply(Operation.Exp, Negated(Square(x))));

    /// <summary>From the neighbouring orders, which unlike the forms with n/x hold at x = 0 too.</summary>
    private int FamilySlope(Operation family, int n, int x)
    {
        int above = Apply(family, Plus(n, One), x), below = Apply(family, Minus(n, One), x);
        return family switch
        {
            Operation.Polygamma => above,
            Operation.BesselI => n == Zero ? above : Over(Plus(below, above), Constant(2)),
            _ when n == Zero => Negated(above),
            Operation.BesselK => Negated(Over(Plus(below, above), Constant(2))),
            _ => Over(Minus(below, above), Constant(2)),
        };
    }

    /// <summary>b·a^(b-1)·a' + a^b·log(a)·b'. At a = 0 either term can read 0·∞ where its limit is 0.</summary>
    private int PowerSlope(int f, int a, int b, int da, int db)
    {
        int lower = Minus(b, One);
        int byBase = Times(b, lower == Zero ? One : lower == One ? a : Apply(Operation.Power, a, lower));
        int byExponent = Times(f, Apply(Operation.Log, a));
        return Plus(Times(ZeroWhere(b, byBase), da), Times(ZeroWhere(a, byExponent), db));
    }

    private int ZeroWhere(int factor, int value) =>
        NumberOf(factor) is 0 ? Zero : NumberOf(factor) is null ? If(Apply(Operation.Equal, factor, Zero), Zero, value) : value;

    private int Constant(double number) => number < 0
        ? list.Add(new Step(Operation.Negate, Constant(-number)), position)
        : list.Add(new Step(Operation.Number) { Number = Math.Abs(number) }, position);

    private double? NumberOf(int step) => list[step] switch
    {
        { Operation: Operation.Number } constant => constant.Number,
        { Operation: Operation.Negate } negation when list[negation.A].Operation == Operation.Number => -list[negation.A].Number,
        _ => null,
    };

    private bool IsNegation(int step) => list[step].Operation == Operation.Negate;

    /// <summary>Adds a step, or its value if the operands are plain numbers.</summary>
    private int Apply(Operation operation, int a, int b = -1)
    {
        double value = NumberOf(a) is { } x && (b < 0 ? 0 : NumberOf(b)) is { } y
            ? Arithmetic.Apply(operation, x, y, 0)
            : double.NaN;
        return double.IsFinite(value) ? Constant(value) : list.Add(new Step(operation, a, b), position);
    }

    private int If(int condition, int then, int otherwise) =>
        then == otherwise ? then : list.Add(new Step(Operation.If, condition, then, otherwise), position);

    private int Negated(int a) => IsNegation(a) ? list[a].A : Apply(Operation.Negate, a);

    private int Square(int a) => Apply(Operation.Power, a, Constant(2));

    private int Plus(int a, int b) =>
        a == Zero ? b : b == Zero ? a : IsNegation(b) ? Apply(Operation.Subtract, a, list[b].A) : Apply(Operation.Add, a, b);

    private int Minus(int a, int b) => Plus(a, Negated(b));

    private int Times(int a, int b) =>
        a == Zero || b == Zero ? Zero
        : a == One ? b
        : b == One ? a
        : NumberOf(a) is -1 ? Negated(b)
        : NumberOf(b) is -1 ? Negated(a)
        : Apply(Operation.Multiply, a, b);

    private int Over(int a, int b) => a == Zero || b == One ? a : Apply(Operation.Divide, a, b);
}
