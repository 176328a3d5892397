using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Formulas;

namespace Sweep.Studies.Parameters;

/// <summary>Reads the values of a parameter that is a list or a range.</summary>
internal static class AxisReader
{
    private static readonly Key<double> From = new("from", Form.Number, "The first value.") { Required = true };
    private static readonly Key<double> To = new("to", Form.Number, "The last value.") { Required = true };
    private static readonly Key<int> Count = new("count", Form.Count(1, (int)Limits.Jobs), "How many values, both ends included.");
    private static readonly Key<double> Step = new("step", Form.Number, "The distance between values.");
    private static readonly Key<Spacing> Scale =
        new("scale", Form.Choice<Spacing>(), "Equal differences, or equal ratios.") { Default = Spacing.Linear };

    private enum Spacing
    {
        Linear,
        Log,
    }

    public static Key<bool> Integer { get; } = new("integer", Form.Flag, "Round to whole numbers.") { Default = false };

    public static Form<Axis> Range { get; } = Form.Mapping([From, To, Count, Step, Scale, Integer], BuildRange, KeyRule.OneOf(Count, Step));

    /// <summary>Numbers and constant formulas, or words. Null after a mistake.</summary>
    public static Axis? ReadList(string name, ListNode list, Mistakes mistakes)
    {
        if (list.Items.Count == 0 || list.Items.Any(item => item is not ScalarNode { IsEmpty: false }))
        {
            var place = list.Items.FirstOrDefault(item => item is not ScalarNode { IsEmpty: false }) ?? list;
            mistakes.Add(
                place.Location, $"`{name}` takes a list of numbers or words, but this is {place.Kind}", "Write, say, `[1, 2, 5]`.");
            return null;
        }

        ScalarNode[] items = [.. list.Items.Cast<ScalarNode>()];
        double?[] numbers = Array.ConvertAll(items, item => Constant(item.Text));

        // `pi` among words is a word too, but a written number among words is likely a slip in one of them.
        bool hasDecimalComma = items.Any(item =>
            item.Text.Contains(',', StringComparison.Ordinal) && item.Text.All(c => char.IsAsciiDigit(c) || c is ',' or '-'));
        if (numbers.Contains(null) && !hasDecimalComma
            && !items.Where((item, index) => numbers[index] is not null).Any(item => !char.IsLetter(item.Text[0])))
        {
            return new ListAxis([.. items.Select(item => new Value(item.Text))]);
        }

        int before = mistakes.Count;
        foreach (var (item, number) in items.Zip(numbers).Where(pair => pair.Second is not { } value || !double.IsFinite(value)).Take(10))
        {
            if (number is not null)
            {
                mistakes.Add(item.Location, $"{item.Kind} in `{name}` is not a finite number", "Change or remove it.");
            }
            else if (FormulaScope.Parse(item, mistakes) is not null)
            {
                mistakes.Add(item.Location, $"`{name}` mixes numbers with the word {item.Kind}", "List only numbers, or only words.");
            }
        }

        return mistakes.Count > before ? null : new ListAxis([.. numbers.Select(number => new Value(number!.Value + 0.0))]);
    }

    /// <summary>The value of a formula that has no names; null for any other text.</summary>
    private static double? Constant(string text) =>
        Formula.TryParse(text, out var formula) && formula is { Names.Count: 0 } && formula.Evaluate([]) is { IsWord: false } value
            ? value.Number
            : null;

    private static Axis BuildRange(Section range)
    {
        (double from, double to, bool round) = (range.Get(From), range.Get(To), range.Get(Integer));
        string ends = $"from {Prose.Number(from)} to {Prose.Number(to)}";
        bool logarithmic = range.Get(Scale) == Spacing.Log;
        if (range.Find(Step) is { } step)
        {
            return logarithmic ? throw new ProblemException("`scale: log` cannot go with `step`", "Give `count` instead.")
                : step == 0 || (to - from) / step < 0
                    ? throw new ProblemException(
                        $"a step of {Prose.Number(step)} never leads {ends}", $"Use a step {(to < from ? "below" : "above")} 0.")
                : RangeAxis.CountOfSteps(from, to, step) is not <= Limits.Jobs
                    ? throw new ProblemException(
                        $"a step of {Prose.Number(step)} {ends} gives more than the limit of {Prose.Count(Limits.Jobs, "job")}",
                        "Use a longer step.")
                : RangeAxis.Stepped(from, to, step, round);
        }

        int count = range.Get(Count);
        return !logarithmic ? RangeAxis.Linear(from, to, count, round)
            : Math.Sign(from) * Math.Sign(to) > 0 ? RangeAxis.Logarithmic(from, to, count, round)
            : throw new ProblemException($"a log scale cannot run {ends}", "Keep both ends on one side of 0, and neither at 0.");
    }
}
