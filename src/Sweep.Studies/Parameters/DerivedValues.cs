using System.Text.RegularExpressions;
using Sweep.Modeling.Formulas;
using Sweep.Modeling.Tables;

namespace Sweep.Studies.Parameters;

/// <summary>Bounds on some whole numbers.</summary>
internal readonly record struct WholeRange(double Least, double Most)
{
    /// <summary>Stands for a rounded real number, whose size is not known.</summary>
    public static readonly WholeRange Rounded = new(-1e6, 1e6);

    /// <summary>Stands for whole numbers that are too large to be exact.</summary>
    public static readonly WholeRange Vast = new(double.MinValue, double.MaxValue);

    /// <summary>Null if the numbers are too large to be exact.</summary>
    public static WholeRange? Around(params double[] values) => values.All(Axis.IsWhole) ? new(values.Min(), values.Max()) : null;
}

/// <summary>Tells from a formula alone which values a derived parameter can take.</summary>
internal static partial class DerivedValues
{
    /// <summary>Bounds on a parameter's values, or null if they need not be whole.</summary>
    public static WholeRange? RangeOf(ParameterDefinition? definition) => definition switch
    {
        { Parameter.Type: ColumnType.Boolean } => new(0, 1),
        ListedParameter listed => listed.Axis.Bounds is { } bounds && bounds != WholeRange.Vast ? bounds : null,
        CaseParameter column => column.Axis.Bounds,
        DerivedParameter derived => derived.Range,
        not { Parameter.Type: ColumnType.Integer } => null,
        SampledParameter { Distribution: { IsBounded: true } spread } => new(spread.Quantile(0), spread.Quantile(1)),
        _ => WholeRange.Rounded,
    };

    /// <summary>
    /// Whether a number with a decimal point, or a column of doubles, reaches a formula's result without being rounded or compared.
    /// </summary>
    public static bool GivesDoubles(string written, Func<string, ParameterDefinition> definitionOf)
    {
        bool IsDouble(string name) => definitionOf(name).Parameter.Type == ColumnType.Real;

        // A fraction in place of each such number shows where it goes.
        return Formula.TryParse(WithPoint().Replace(written, "0.5"), out var formula)
            && (WithPoint().IsMatch(written) || formula.Names.Any(IsDouble))
            && RangeOf(formula, name => IsDouble(name) ? null : RangeOf(definitionOf(name))) is null;
    }

    /// <summary>As the other, for a constant.</summary>
    public static bool GivesDoubles(string written) =>
        written.Contains('.', StringComparison.Ordinal) && GivesDoubles(written, name => throw new KeyNotFoundException(name));

    /// <summary>Interval arithmetic, which is what tells 2^n for n from 1 to 10 from the same for n from -1 or to 100.</summary>
    public static WholeRange? RangeOf(Formula formula, Func<string, WholeRange?> rangeOfName)
    {
        var ranges = new WholeRange?[formula.Steps.Count];
        WholeRange? At(int operand) => operand < 0 ? null : ranges[operand];
        foreach (var (index, step) in formula.Steps.Index())
        {
            ranges[index] = (step.Operation, At(step.A), At(step.B)) switch
            {
                (Operation.Number or Operation.Truth, _, _) => WholeRange.Around(step.Number),
                (Operation.Name, _, _) => rangeOfName(step.Text!),
                ((>= Operation.Less and <= Operation.Not) or Operation.Near or Operation.Missing, _, _) => new(0, 1),
                (Operation.Sign, _, _) => new(-1, 1),
                (Operation.Floor or Operation.Ceil or Operation.Round, var a, var digits) when step.B < 0 || digits?.Most <= 0 =>
                    a ?? WholeRange.Rounded,
                (Operation.Negate, { } a, _) => new(-a.Most, -a.Least),
                (Operation.Abs, { } a, _) => new(0, Math.Max(a.Most, -a.Least)),
                (Operation.Add, { } a, { } b) => WholeRange.Around(a.Least + b.Least, a.Most + b.Most),
                (Operation.Subtract, { } a, { } b) => WholeRange.Around(a.Least - b.Most, a.Most - b.Least),
                (Operation.Multiply, { } a, { } b) =>
                    WholeRange.Around(a.Least * b.Least, a.Least * b.Most, a.Most * b.Least, a.Most * b.Most),
                (Operation.Power, { } a, { Least: >= 0 } b)
                    when Math.Round(Math.Pow(Math.Max(1, Math.Max(a.Most, -a.Least)), b.Most)) is var most =>
                    WholeRange.Around(a.Least < 0 ? -most : 0, most),
                (Operation.Mod, not null, { } b) => WholeRange.Around(0, b.Least, b.Most),
                (Operation.Min or Operation.Max, { } a, { } b) => WholeRange.Around(a.Least, a.Most, b.Least, b.Most),
                (Operation.If, _, { } b) when At(step.C) is { } c => WholeRange.Around(b.Least, b.Most, c.Least, c.Most),
                _ => null,
            };
        }

        return ranges[^1];
    }

    /// <summary>Every word that can come out of a formula's branches.</summary>
    public static IReadOnlyList<string> WordsOf(Formula formula, Func<string, IReadOnlyList<string>> wordsOfName)
    {
        var words = new List<IReadOnlyList<string>>();
        foreach (var step in formula.Steps)
        {
            words.Add(step.Operation switch
            {
                Operation.Word => [step.Text!],
                Operation.Name => wordsOfName(step.Text!),
                Operation.If => [.. words[step.B].Union(words[step.C])],
                _ => [],
            });
        }

        return words[^1];
    }

    [GeneratedRegex(@"(?<![\w.])([0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*)([eE][-+−]?[0-9]+)?")]
    private static partial Regex WithPoint();
}
