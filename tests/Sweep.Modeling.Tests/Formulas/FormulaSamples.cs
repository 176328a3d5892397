using CsCheck;
using Sweep.Modeling.Formulas;

namespace Sweep.Modeling.Tests.Formulas;

/// <summary>Random formulas of x, y and z, and short ways to evaluate one.</summary>
internal static class FormulaSamples
{
    private static readonly string[] Leaves = ["x", "y", "z", "x", "0", "1", "2", "5e-1", "pi", "1e-7", "3E+21", "0.1", "true"];

    private static readonly string[] Operators = ["+", "-", "*", "/", "^", "**", "<", "<=", ">", ">=", "==", "!=", "and", "or"];

    public static readonly double[] Awkward =
        [0, -0.0, 1, -1, 2, -3, 0.5, -2.5, 7.3, 5e-324, 1e-300, 800, 1e4, 1e10, 1e300, -1e300, double.NaN, 1 / 0.0, -1 / 0.0];

    /// <summary>Checks a property on the same cases at every run.</summary>
    public static void ForAll(int cases, Action<PCG> property)
    {
        for (uint seed = 0; seed < cases; seed++)
        {
            property(new PCG(1, 0x9E3779B97F4A7C15 * (seed + 1)));
        }
    }

    public static T Pick<T>(this PCG random, T[] choices) => choices[random.Next((uint)choices.Length)];

    public static string Text(PCG random, int depth)
    {
        string Part() => Text(random, depth - 1);
        Function function = random.Pick(Function.All);
        int count = Math.Min(function.Most, function.Least + (int)random.Next(3));
        return (depth == 0 ? 0 : random.Next(8)) switch
        {
            0 => random.Pick(Leaves),
            1 => $"-{Part()}",
            2 => $"(not {Part()})",
            3 => $"{function.Name}({string.Join(",", Enumerable.Range(0, count).Select(_ => Part()))})",
            4 or 5 => $"({Part()} {random.Pick(Operators)} {Part()})",
            _ => $"{Part()} {random.Pick(Operators)} {Part()}",
        };
    }

    public static double At(this Formula formula, double x, double y = 0, double z = 0) =>
        formula.Evaluate([.. formula.Names.Select(name => new Value(name == "x" ? x : name == "y" ? y : z))]).Number;

    /// <summary>The bits of a number, with all NaNs alike.</summary>
    public static long Bits(double number) => BitConverter.DoubleToInt64Bits(double.IsNaN(number) ? double.NaN : number);
}
