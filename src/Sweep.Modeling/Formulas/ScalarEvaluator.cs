using System.Buffers;

namespace Sweep.Modeling.Formulas;

/// <summary>
/// Evaluates a formula at one point. A word counts as NaN, and is looked up only by the steps that can use one.
/// </summary>
internal static class ScalarEvaluator
{
    private const int StackLimit = 256;

    public static Value Evaluate(Step[] steps, ReadOnlySpan<Value> arguments)
    {
        double[]? rented = steps.Length > StackLimit ? ArrayPool<double>.Shared.Rent(steps.Length) : null;
        Span<double> values = rented is null ? stackalloc double[steps.Length] : rented;
        Value result = Run(steps, arguments, values);
        if (rented is not null)
        {
            ArrayPool<double>.Shared.Return(rented);
        }

        return result;
    }

    /// <summary>Equality, or <c>missing</c>, where an operand is a word. Null stands for anything that is not a word.</summary>
    public static double OnWords(Operation operation, string? a, string? b) =>
        operation == Operation.Missing ? Arithmetic.Truth(a is null)
        : a is null || b is null ? double.NaN
        : Arithmetic.Truth((a == b) == (operation == Operation.Equal));

    private static Value Run(Step[] steps, ReadOnlySpan<Value> arguments, Span<double> values)
    {
        double last = 0;
        for (int i = 0; i < steps.Length; i++)
        {
            Step step = steps[i];
            if (step.IsLeaf)
            {
                last = step.Operation == Operation.Name ? arguments[step.Argument].Number
                    : step.Operation == Operation.Word ? double.NaN : step.Number;
            }
            else if (double.IsNaN(values[step.A]) && (step.IsEquality || step.Operation == Operation.Missing))
            {
                string? other = step.B < 0 ? null : WordOf(step.B, steps, arguments, values);
                last = OnWords(step.Operation, WordOf(step.A, steps, arguments, values), other);
            }
            else
            {
                last = Arithmetic.Apply(
                    step.Operation, values[step.A], step.B < 0 ? 0 : values[step.B], step.C < 0 ? 0 : values[step.C]);
            }

            values[i] = last;
        }

        return double.IsNaN(last) && WordOf(steps.Length - 1, steps, arguments, values) is { } word ? new(word) : new(last);
    }

    private static string? WordOf(int index, Step[] steps, ReadOnlySpan<Value> arguments, ReadOnlySpan<double> values)
    {
        Step step = steps[index];
        while (step.Operation == Operation.If && !double.IsNaN(values[step.A]))
        {
            step = steps[values[step.A] != 0 ? step.B : step.C];
        }

        return step.Operation == Operation.Name ? arguments[step.Argument].Word : step.Text;
    }
}
