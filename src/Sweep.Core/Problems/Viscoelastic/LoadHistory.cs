using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems.Viscoelastic;

/// <summary>How a load varies from t = 0 on: a formula, or a table. Equal histories compare equal, so loads can share one.</summary>
internal abstract record LoadHistory
{
    /// <summary>The unit step, which all constant loads share.</summary>
    public static LoadHistory Step { get; } = new Table([0], [1]);

    /// <summary>A number, a formula of <c>t</c>, or a list of <c>[t, value]</c>.</summary>
    public static Form<Load> Written { get; } = Form.Either(
        Form.Field("t").Select(formula => formula.Uses("t") ? new Load(1, Of(formula)) : new Load(Of(formula).At(0), Step)),
        Form.List(Form.List(Form.Number, 2, 2), 1).Select(rows => new Load(1, Of([.. rows.Select(row => (row[0], row[1]))]))));

    public static LoadHistory Of(FieldFormula formula) => new Expression(formula);

    /// <summary>Straight lines between points, with 0 before the first and the last value after. A repeated time is a jump.</summary>
    /// <exception cref="ProblemException">The times do not rise from 0.</exception>
    public static LoadHistory Of(IReadOnlyList<(double Time, double Value)> points) =>
        points.Index().All(point => point.Item.Time >= (point.Index == 0 ? 0 : points[point.Index - 1].Time))
            ? new Table([.. points.Select(point => point.Time)], [.. points.Select(point => point.Value)])
            : throw new ProblemException("the times of a load's table go back", "List [t, value] in order, from t = 0 or later.");

    /// <exception cref="ProblemException">The value is not finite.</exception>
    public abstract double At(double time);

    /// <summary>Adds the times just before and just after each jump or corner that lies within the range of a set.</summary>
    public abstract void AddBreaks(SortedSet<double> times, CancellationToken cancellation);

    private sealed record Table(double[] Times, double[] Values) : LoadHistory
    {
        public override double At(double time)
        {
            int found = Array.BinarySearch(Times, time), next = found < 0 ? ~found : found;
            while (next < Times.Length && Times[next] <= time)
            {
                next++;
            }

            return next == 0 ? 0 : next == Times.Length ? Values[^1]
                : double.Lerp(Values[next - 1], Values[next], (time - Times[next - 1]) / (Times[next] - Times[next - 1]));
        }

        public override void AddBreaks(SortedSet<double> times, CancellationToken cancellation) => times.UnionWith(
            [.. Times.Where(time => time > 0 && time <= times.Max).SelectMany(time => new[] { Math.BitDecrement(time), time })]);
    }

    private sealed record Expression(FieldFormula Formula) : LoadHistory
    {
        private const int MostBreaks = 400_000;

        // Within one job, one spelling is one function.
        public bool Equals(Expression? other) => Formula.ToString() == other?.Formula.ToString();

        public override int GetHashCode() => Formula.ToString().GetHashCode(StringComparison.Ordinal);

        public override double At(double time) => Formula.At(time) is var value && double.IsFinite(value) ? value
            : throw new ProblemException(
                $"the load {Prose.Quote(Formula.ToString())} is not finite at t = {Prose.Number(time)}",
                "Keep it finite from t = 0 on, or guard it with if(condition, a, b).");

        /// <summary>Each comparison or rounding is searched by itself, so a pulse is found however short it is.</summary>
        public override void AddBreaks(SortedSet<double> times, CancellationToken cancellation)
        {
            foreach (var part in Formula.Switches.Where(part => part.Uses("t")))
            {
                double[] known = [.. times], states = Array.ConvertAll(known, time => part.At(time));
                for (int i = 1; i < known.Length; i++)
                {
                    Search(known[i - 1], states[i - 1], known[i], states[i]);
                }

                void Search(double from, double before, double to, double after)
                {
                    if (before.Equals(after))
                    {
                        return;
                    }

                    double middle = (from + to) / 2;
                    if (to - from > 1e-17 * known[^1] && middle > from && middle < to)
                    {
                        double state = part.At(middle);
                        Search(from, before, middle, state);
                        Search(middle, state, to, after);
                        return;
                    }

                    cancellation.ThrowIfCancellationRequested();
                    times.UnionWith([from, to]);
                    if (times.Count > known.Length + MostBreaks)
                    {
                        throw new ProblemException(
                            $"the load {Prose.Quote(Formula.ToString())} switches over {Prose.Count(MostBreaks / 2, "time")}",
                            "Shorten `time`, or use its mean.");
                    }
                }
            }
        }
    }
}

/// <summary>A stress that varies as its size times a history. It is 0 before t = 0.</summary>
internal sealed record Load(double Size, LoadHistory History)
{
    public static Load None { get; } = new(0, LoadHistory.Step);
}
