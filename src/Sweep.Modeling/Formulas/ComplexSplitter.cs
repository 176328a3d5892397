namespace Sweep.Modeling.Formulas;

/// <summary>
/// Rewrites a formula in which <c>i</c> is the imaginary unit as two real formulas, for its real and imaginary parts. They are then
/// evaluated and differentiated like any other. A step that no complex value reaches stays as it is.
/// </summary>
/// <param name="steps">The formula.</param>
/// <param name="positions">Where each step was written.</param>
/// <param name="names">The arguments of the two parts. A name <c>u</c> is complex if <c>u_re</c> and <c>u_im</c> are among them.</param>
internal sealed class ComplexSplitter(Step[] steps, int[] positions, IReadOnlyList<string> names)
{
    public const string Unit = "i";
    private const int None = -1, LargestMultipliedPower = 64;

    private readonly StepList list = new();
    private int position;

    private int Zero => Constant(0);

    /// <exception cref="FormulaException">A complex value meets an operation that is only defined for real ones.</exception>
    public (Formula Real, Formula Imaginary) Split()
    {
        var values = new Parts[steps.Length];
        Parts Operand(int index) => index < 0 ? new(None) : values[index];
        foreach (var (index, step) in steps.Index())
        {
            position = positions[index];
            Parts a = Operand(step.A), b = Operand(step.B), c = Operand(step.C);
            values[index] = step.Operation == Operation.Name ? Named(step)
                : a.IsReal && b.IsReal && c.IsReal ? new(list.Add(step with { A = a.Re, B = b.Re, C = c.Re }, position))
                : OnComplex(step.Operation, a, b, c);
        }

        return (list.ToFormula(values[^1].Re, names), list.ToFormula(Im(values[^1]), names));
    }

    private Parts Named(Step step)
    {
        int Find(string name) => names.ToList().IndexOf(name) is >= 0 and var argument
            ? list.Add(step with { Text = name, Argument = argument }, position)
            : None;
        return step.Text == Unit ? new(Zero, Constant(1))
            : Find(step.Text!) is not None and var real ? new(real)
            : new(Find($"{step.Text}_re"), Find($"{step.Text}_im"));
    }

    private Parts OnComplex(Operation operation, Parts a, Parts b, Parts c) => operation switch
    {
        Operation.Add or Operation.Subtract => new(Apply(operation, a.Re, b.Re), Apply(operation, Im(a), Im(b))),
        Operation.Negate => new(Negated(a.Re), Negated(a.Im)),
        Operation.Multiply => Product(a, b),
        Operation.Divide => Quotient(a, b),
        Operation.Power => Power(a, b),
        Operation.Sqrt => Power(a, new(Constant(0.5))),
        Operation.Exp => Polar(Apply(Operation.Exp, a.Re), a.Im),
        Operation.Log => Log(a),
        Operation.Sin => Wave(Operation.Sin, Operation.Cos, Operation.Cosh, Operation.Sinh, a),
        Operation.Cos => Conjugate(Wave(Operation.Cos, Operation.Sin, Operation.Cosh, Operation.Sinh, a)),
        Operation.Sinh => Wave(Operation.Sinh, Operation.Cosh, Operation.Cos, Operation.Sin, a),
        Operation.Cosh => Wave(Operation.Cosh, Operation.Sinh, Operation.Cos, Operation.Sin, a),
        Operation.Tan => Quotient(OnComplex(Operation.Sin, a, b, c), OnComplex(Operation.Cos, a, b, c)),
        Operation.Tanh => Quotient(OnComplex(Operation.Sinh, a, b, c), OnComplex(Operation.Cosh, a, b, c)),
        Operation.Abs => new(Modulus(a)),
        Operation.Argument => new(Angle(a)),
        Operation.RealPart => new(a.Re),
        Operation.ImaginaryPart => new(a.Im),
        Operation.Conjugate => Conjugate(a),
        Operation.If when a.IsReal => new(Apply(operation, a.Re, b.Re, c.Re), Apply(operation, a.Re, Im(b), Im(c))),
        _ => throw new FormulaException(
            position,
            $"{(operation < Operation.Near ? "A condition" : Function.Of(operation).Name)} cannot take a complex number.",
            "Give it re(...), im(...) or abs(...) of that number."),
    };

    private Parts Product(Parts a, Parts b) =>
        a.IsReal ? new(Times(a.Re, b.Re), Times(a.Re, b.Im))
        : b.IsReal ? Product(b, a)
        : new(Apply(Operation.Subtract, Times(a.Re, b.Re), Times(a.Im, b.Im)), Apply(Operation.Add, Times(a.Re, b.Im), Times(a.Im, b.Re)));

    // (a/|b|)(conj(b)/|b|), since |b|² could overflow.
    private Parts Quotient(Parts a, Parts b) => b.IsReal
        ? new(Apply(Operation.Divide, a.Re, b.Re), a.IsReal ? None : Apply(Operation.Divide, a.Im, b.Re))
        : Product(Quotient(a, new(Modulus(b))), Quotient(Conjugate(b), new(Modulus(b))));

    private Parts Power(Parts a, Parts b)
    {
        if (!b.IsReal)
        {
            return OnComplex(Operation.Exp, Product(b, Log(a)), default, default);
        }

        // Multiplying keeps i^2 exact, and the derivative of z^n finite at 0.
        return list[b.Re] is { Operation: Operation.Number, Number: >= 1 and <= LargestMultipliedPower and var n } && double.IsInteger(n)
            ? Enumerable.Repeat(a, (int)n).Aggregate(Product)
            : Polar(Apply(Operation.Power, Modulus(a), b.Re), Times(b.Re, Angle(a)));
    }

    /// <summary>f(x) p(y) + i g(x) q(y), the form that sin, cos, sinh and cosh of x + iy all have.</summary>
    private Parts Wave(Operation f, Operation g, Operation p, Operation q, Parts a) =>
        new(Times(Apply(f, a.Re), Apply(p, a.Im)), Times(Apply(g, a.Re), Apply(q, a.Im)));

    private Parts Polar(int modulus, int angle) => Product(new(modulus), new(Apply(Operation.Cos, angle), Apply(Operation.Sin, angle)));

    private Parts Log(Parts a) => new(Apply(Operation.Log, Modulus(a)), Angle(a));

    private Parts Conjugate(Parts a) => new(a.Re, Negated(a.Im));

    private int Modulus(Parts a) => Apply(Operation.Hypot, a.Re, Im(a));

    // Adding 0 turns -0 into 0, so that the negative axis has the angle π however it was reached.
    private int Angle(Parts a) => Apply(Operation.Atan2, Apply(Operation.Add, Im(a), Zero), a.Re);

    private int Im(Parts a) => a.IsReal ? Zero : a.Im;

    private int Times(int a, int b) => Apply(Operation.Multiply, a, b);

    private int Negated(int a) => Apply(Operation.Negate, a);

    private int Constant(double number) => list.Add(new Step(Operation.Number) { Number = number }, position);

    private int Apply(Operation operation, int a, int b = None, int c = None) => list.Add(new Step(operation, a, b, c), position);

    /// <summary>The steps that hold the two parts of a value.</summary>
    private readonly record struct Parts(int Re, int Im = None)
    {
        public bool IsReal => Im == None;
    }
}
