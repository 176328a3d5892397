using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sweep.Modeling.Formulas;

/// <summary>
/// Evaluates a formula over a span, a cache-sized block at a time. Only exactly rounded operations use SIMD; the rest call
/// the scalar code, so an element's bits depend on its arguments alone.
/// </summary>
internal sealed class SpanEvaluator
{
    private const int Block = 512;
    private const byte Varies = 1, HoldsWords = 2;

    private readonly Step[] steps;

    /// <summary>Where each step's block starts in the scratch space. A block is reused after its last reader.</summary>
    private readonly int[] blockStart;

    /// <summary>After the blocks, each step has room for one vector: its value, if that is the same for all elements.</summary>
    private readonly int singlesStart;

    public SpanEvaluator(Step[] steps)
    {
        this.steps = steps;
        blockStart = new int[steps.Length];

        // Walking backwards, a block is taken at a step's last reader and is free again before the step itself.
        Array.Fill(blockStart, -1, 0, steps.Length - 1);
        singlesStart = Block;
        List<int> free = [];
        for (int i = steps.Length - 1; i >= 0; i--)
        {
            free.Add(blockStart[i]);
            foreach (int operand in (int[])[steps[i].A, steps[i].B, steps[i].C])
            {
                if (operand < 0 || blockStart[operand] >= 0)
                {
                    continue;
                }

                if (free.Count == 0)
                {
                    free.Add(singlesStart);
                    singlesStart += Block;
                }

                blockStart[operand] = free[^1];
                free.RemoveAt(free.Count - 1);
            }
        }
    }

    private static int Lanes => Vector<double>.Count;

    public void Evaluate(ReadOnlySpan<Argument> arguments, Span<double> result)
    {
        byte[] traits = ArrayPool<byte>.Shared.Rent(steps.Length);
        if (Classify(arguments, traits))
        {
            double[] scratch = ArrayPool<double>.Shared.Rent(singlesStart + steps.Length * Lanes);
            for (int start = 0; start < result.Length; start += Block)
            {
                EvaluateBlock(arguments, traits, scratch, start, result.Slice(start, Math.Min(Block, result.Length - start)));
            }

            ArrayPool<double>.Shared.Return(scratch);
        }
        else
        {
            EvaluateOneByOne(arguments, result);
        }

        ArrayPool<byte>.Shared.Return(traits);
    }

    /// <summary>
    /// Finds what varies and what holds words. False if an <c>if</c> chooses a word, which blocks cannot carry.
    /// </summary>
    private bool Classify(ReadOnlySpan<Argument> arguments, byte[] traits)
    {
        for (int i = 0; i < steps.Length; i++)
        {
            Step step = steps[i];
            if (step.Operation == Operation.Name)
            {
                ref readonly Argument argument = ref arguments[step.Argument];
                traits[i] = (byte)((argument.Varies ? Varies : 0) | (argument.HoldsWords ? HoldsWords : 0));
                continue;
            }

            int inherited = step.IsLeaf ? 0 : traits[step.A] | traits[OrFirst(step.B, step)] | traits[OrFirst(step.C, step)];
            if (step.Operation == Operation.If && (inherited & HoldsWords) != 0)
            {
                return false;
            }

            traits[i] = step.Operation == Operation.Word ? HoldsWords : (byte)(inherited & Varies);
        }

        return true;
    }

    /// <summary>The first operand stands in for an absent one, which then needs no case of its own.</summary>
    private static int OrFirst(int operand, Step step) => operand < 0 ? step.A : operand;

    private void EvaluateOneByOne(ReadOnlySpan<Argument> arguments, Span<double> result)
    {
        Value[] point = ArrayPool<Value>.Shared.Rent(arguments.Length);
        for (int element = 0; element < result.Length; element++)
        {
            for (int i = 0; i < arguments.Length; i++)
            {
                point[i] = arguments[i][element];
            }

            result[element] = ScalarEvaluator.Evaluate(steps, point).Number;
        }

        ArrayPool<Value>.Shared.Return(point, clearArray: true);
    }

    private void EvaluateBlock(ReadOnlySpan<Argument> arguments, byte[] traits, double[] scratch, int start, Span<double> result)
    {
        for (int i = 0; i < steps.Length; i++)
        {
            if ((traits[i] & Varies) != 0)
            {
                EvaluateStep(steps[i], arguments, traits, scratch, start, blockStart[i], result.Length);
            }
            else if (start == 0)
            {
                int single = singlesStart + i * Lanes;
                EvaluateStep(steps[i], arguments, traits, scratch, start, single, 1);
                scratch.AsSpan(single, Lanes).Fill(scratch[single]);
            }
        }

        Operand last = Locate(steps.Length - 1, traits);
        if (last.Mask == 0)
        {
            result.Fill(scratch[last.Start]);
        }
        else
        {
            scratch.AsSpan(last.Start, result.Length).CopyTo(result);
        }
    }

    private void EvaluateStep(
        Step step, ReadOnlySpan<Argument> arguments, byte[] traits, double[] scratch, int start, int target, int count)
    {
        Span<double> values = scratch.AsSpan(target, count);
        if (step.Operation == Operation.Name && arguments[step.Argument] is { Varies: true, HoldsWords: false } column)
        {
            column.Numbers.Span.Slice(start, count).CopyTo(values);
        }
        else if (step.IsLeaf)
        {
            values.Fill(ValueOf(step, arguments, start).Number);
        }
        else if ((traits[step.A] & HoldsWords) != 0 && (step.IsEquality || step.Operation == Operation.Missing))
        {
            Step a = steps[step.A], b = steps[OrFirst(step.B, step)];
            for (int i = 0; i < count; i++)
            {
                values[i] = ScalarEvaluator.OnWords(
                    step.Operation, ValueOf(a, arguments, start + i).Word, ValueOf(b, arguments, start + i).Word);
            }
        }
        else
        {
            Operand a = Locate(step.A, traits), b = Locate(OrFirst(step.B, step), traits);
            bool square = step.Operation == Operation.Power && b.Mask == 0 && scratch[b.Start] == 2;
            Operand c = Locate(OrFirst(step.C, step), traits);
            Apply(square ? Operation.Multiply : step.Operation, scratch, a, square ? a : b, c, target, count);
        }
    }

    private static Value ValueOf(Step step, ReadOnlySpan<Argument> arguments, int element) => step.Operation switch
    {
        Operation.Name => arguments[step.Argument][element],
        Operation.Word => new Value(step.Text!),
        _ => new Value(step.Number),
    };

    private Operand Locate(int step, byte[] traits) =>
        (traits[step] & Varies) != 0 ? new(blockStart[step], -1) : new(singlesStart + step * Lanes, 0);

    // Unoptimised SIMD code is slower than scalar code, and a short study ends before tiered compilation would step in.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Apply(Operation operation, double[] scratch, Operand a, Operand b, Operand c, int target, int count)
    {
        int i = 0;
        if (operation is Operation.Add or Operation.Subtract or Operation.Multiply or Operation.Divide
            or Operation.Negate or Operation.Abs or Operation.Sqrt)
        {
            for (; i <= count - Lanes; i += Lanes)
            {
                Vector<double> x = new(scratch, a.At(i)), y = new(scratch, b.At(i));
                Vector<double> value = operation switch
                {
                    Operation.Add => x + y,
                    Operation.Subtract => x - y,
                    Operation.Multiply => x * y,
                    Operation.Divide => x / y,
                    Operation.Negate => -x,
                    Operation.Abs => Vector.Abs(x),
                    _ => Vector.SquareRoot(x),
                };
                value.CopyTo(scratch, target + i);
            }
        }

        for (; i < count; i++)
        {
            scratch[target + i] = Arithmetic.Apply(operation, scratch[a.At(i)], scratch[b.At(i)], scratch[c.At(i)]);
        }
    }

    /// <summary>A place in the scratch space. The mask is all ones for a block, and zero for a single value.</summary>
    private readonly record struct Operand(int Start, int Mask)
    {
        public int At(int element) => Start + (element & Mask);
    }
}
