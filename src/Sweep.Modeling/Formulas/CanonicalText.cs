using System.Globalization;
using System.Text;

namespace Sweep.Modeling.Formulas;

/// <summary>How tightly an operation binds, loosest first.</summary>
internal enum Precedence
{
    Or, And, Not, Comparison, Sum, Product, Sign, Power, Primary,
}

/// <summary>
/// Writes a formula in one fixed spelling, with the fewest brackets that keep its order of operations.
/// The text is hashed into stored keys: any change here orphans users' results.
/// </summary>
internal static class CanonicalText
{
    public static Precedence PrecedenceOf(Operation operation) => operation switch
    {
        Operation.Or => Precedence.Or,
        Operation.And => Precedence.And,
        Operation.Not => Precedence.Not,
        >= Operation.Less and <= Operation.Chain => Precedence.Comparison,
        Operation.Add or Operation.Subtract => Precedence.Sum,
        Operation.Multiply or Operation.Divide => Precedence.Product,
        Operation.Negate => Precedence.Sign,
        Operation.Power => Precedence.Power,
        _ => Precedence.Primary,
    };

    public static string Write(Step[] steps)
    {
        var text = new StringBuilder();

        // What is still to be written, next on top: pieces of text, and steps that have yet to be spelt out.
        var pending = new Stack<object>();
        pending.Push(steps[^1]);
        while (pending.TryPop(out object? next))
        {
            if (next is Step step)
            {
                PushParts(step, steps, pending);
            }
            else
            {
                text.Append(next);
            }
        }

        return text.ToString();
    }

    private static void PushParts(Step step, Step[] steps, Stack<object> pending)
    {
        Precedence own = PrecedenceOf(step.Operation);
        if (step.IsLeaf)
        {
            pending.Push(Leaf(step));
        }
        else if (own == Precedence.Primary)
        {
            PushCall(step, steps, pending);
        }
        else if (step.B < 0)
        {
            PushOperand(steps[step.A], own, pending);
            pending.Push(Symbol(step.Operation));
        }
        else
        {
            Step right = step.Operation == Operation.Chain ? steps[step.B] : step;
            bool groupsFromLeft = step.Operation == Operation.Chain || own is not (Precedence.Power or Precedence.Comparison);
            PushOperand(steps[right.B], own == Precedence.Power ? Precedence.Sign : own + 1, pending);
            pending.Push(Symbol(right.Operation));
            PushOperand(steps[step.A], groupsFromLeft ? own : own + 1, pending);
        }
    }

    private static void PushOperand(Step operand, Precedence least, Stack<object> pending)
    {
        bool bracketed = PrecedenceOf(operand.Operation) < least;
        pending.Push(bracketed ? ")" : "");
        pending.Push(operand);
        pending.Push(bracketed ? "(" : "");
    }

    private static void PushCall(Step call, Step[] steps, Stack<object> pending)
    {
        void PushLater(int argument)
        {
            if (argument >= 0)
            {
                pending.Push(steps[argument]);
                pending.Push(", ");
            }
        }

        var function = Function.Of(call.Operation);
        pending.Push(")");
        for (; function.Most == Function.Any && steps[call.A].Operation == call.Operation; call = steps[call.A])
        {
            PushLater(call.B);
        }

        bool wholeRound = call.Operation == Operation.Round && steps[call.B] is { Operation: Operation.Number, Number: 0 };
        PushLater(call.C);
        PushLater(wholeRound ? -1 : call.B);
        pending.Push(steps[call.A]);
        pending.Push(function.Name + "(");
    }

    private static string Leaf(Step step) => step.Operation switch
    {
        Operation.Name => step.Text!,
        Operation.Word => step.Text!.Contains('"') ? $"'{step.Text}'" : $"\"{step.Text}\"",
        Operation.Truth => step.Number == 0 ? "false" : "true",
        _ when step.Number == Math.PI => "pi",
        _ => step.Number.ToString("R", CultureInfo.InvariantCulture).Replace("E+", "e").Replace("E-0", "e-").Replace('E', 'e'),
    };

    private static string Symbol(Operation operation) => operation switch
    {
        Operation.Add => " + ",
        Operation.Subtract => " - ",
        Operation.Multiply => "*",
        Operation.Divide => "/",
        Operation.Power => "^",
        Operation.Negate => "-",
        Operation.Less => " < ",
        Operation.LessOrEqual => " <= ",
        Operation.Greater => " > ",
        Operation.GreaterOrEqual => " >= ",
        Operation.Equal => " == ",
        Operation.NotEqual => " != ",
        Operation.And => " and ",
        Operation.Or => " or ",
        _ => "not ",
    };
}
