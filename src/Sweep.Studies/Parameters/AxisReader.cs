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

    public static Key<IReadOnlyList<string>> Words { get; } =
        new("words", Form.List(Form.Text, least: 1), "Values that are text, whatever they look like.") { Required = true };

    public static Form<Axis> WordList { get; } = Form.Mapping<Axis>([Words], section => new WordAxis([.. section.Get(Words)]));

    public static Form<(Axis Axis, bool IsRounded)> Range { get; } =
        Form.Mapping([From, To, Count, Step, Scale, Integer], range => (BuildRange(range), range.Get(Integer)), KeyRule.OneOf(Count, Step));

    /// <summary>Numbers and constant formulas, or words. Null after a mistake.</summary>
    public static Axis? ReadList(string name, ListNode list, ParameterUse use, Mistakes mistakes)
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
        bool areWords = numbers.Contains(null)
            && !items.Where((item, index) => numbers[index] is not null).Any(item => !char.IsLetter(item.Text[0]));
        int before = mistakes.Count;
        if (!hasDecimalComma && (areWords || AreLabels(name, items, numbers, use, mistakes)))
        {
            return new WordAxis([.. items.Select(item => item.Text)]);
        }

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

        return mistakes.Count > before ? null : Typed(name, new NumberAxis([.. numbers.Select(number => number!.Value + 0.0)]), items, use);
    }

    /// <summary>Whether values that are numbers, or some of them, are kept as they are written.</summary>
    public static bool AreLabels(string name, ScalarNode[] items, double?[] numbers, ParameterUse use, Mistakes mistakes)
    {
        var written = new WrittenValues(
            name, Array.ConvertAll(numbers, number => number ?? double.NaN), at => items[at].Text.AsSpan().Trim(),
            areQuoted: items.Any(item => item.Quoted && item.Text is [>= '0' and <= '9', ..]));
        if ((written.HasDate && !mistakes.ByFirstRules) || (written.AreLabels && !use.IsNumber(name)))
        {
            return true;
        }

        if (written.FirstRounded() is >= 0 and var at && use.HasProgram())
        {
            var (cause, mend) = ParameterUse.Rounded(name, items[at].Text);
            mistakes.Add(items[at].Location, cause, mend);
        }

        return false;
    }

    /// <summary>Whole values that are written with a decimal point are doubles, unless a setting takes them as a count.</summary>
    public static Axis Typed(string name, Axis axis, IEnumerable<ScalarNode> written, ParameterUse use) =>
        axis.Bounds is not null && written.Any(item => DerivedValues.GivesDoubles(item.Text)) && !use.IsCount(name)
            ? axis.AsDoubles()
            : axis;

    /// <summary>Null after a mistake.</summary>
    public static Axis? ReadRange(Entry entry, ParameterUse use, Mistakes mistakes)
    {
        var reading = new Reading([], mistakes);
        if (reading.Below(entry.Key, () => Range.Read(entry.Value, reading))?.At(ParameterValues.None) is not var (axis, isRounded))
        {
            return null;
        }

        var ends = new[] { From, To, Step }.Select(key => ((MappingNode)entry.Value).Find(key.Name)?.Value).OfType<ScalarNode>();
        if (ends.FirstOrDefault(end => WrittenValues.IsRounded(end.Text)) is { } tooLong && use.HasProgram())
        {
            mistakes.Add(
                tooLong.Location, $"{Prose.Quote(tooLong.Text)} has more digits than a number holds, so the program would get others",
                "List the values, which keeps each as it is written.");
            return null;
        }

        return isRounded ? axis : Typed(entry.Key, axis, ends, use);
    }

    /// <summary>The value of a formula that has no names; null for any other text.</summary>
    public static double? Constant(string text) =>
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
