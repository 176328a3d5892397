using System.Globalization;
using Sweep.Modeling;

namespace Sweep.Studies.Parameters;

/// <summary>
/// Evenly spaced values. They are the doubles that the user would get by typing each one (0.3, not 0.30000000000000004), so
/// conditions can use <c>==</c> and a refined range keeps the keys of the coarser one. Stored keys depend on these exact bits.
/// </summary>
internal sealed class RangeAxis : Axis
{
    private const double ExactLimit = 1L << 53;

    /// <summary>A short range is listed, to see whether all its values are whole; a rounded one, to drop its repeats.</summary>
    private const int MostListed = 1024, MostRounded = 100_000;

    private readonly Func<long, double> valueAt;

    private RangeAxis(long count, bool whole, string identity, Func<long, double> valueAt)
    {
        (Count, Identity, this.valueAt) = (count, [identity], valueAt);
        Bounds = whole ? WholeRange.Around(valueAt(0), valueAt(count - 1)) ?? WholeRange.Vast : null;
    }

    public override long Count { get; }

    public override WholeRange? Bounds { get; }

    public override IEnumerable<string> Identity { get; }

    public override Value this[long index] => new(valueAt(index));

    public static Axis Linear(double from, double to, long count, bool round)
    {
        double steps = Math.Max(count - 1, 1), scale = DecimalScale(steps, from, to);
        double first = Math.Round(from * scale), last = Math.Round(to * scale);

        // A quotient of two exactly held whole numbers is correctly rounded.
        return Create("linear", from, to, count, round, IsWhole(from) && IsWhole((to - from) / steps), index => scale > 0
            ? (first * (steps - index) + last * index) / (steps * scale)
            : double.Lerp(from, to, index / steps));
    }

    public static Axis Logarithmic(double from, double to, long count, bool round)
    {
        double span = Math.Log(Math.Abs(to)) - Math.Log(Math.Abs(from)), ratio = to / from;
        return Create("log", from, to, count, round, whole: false, index =>
        {
            double fraction = index / (double)(count - 1);
            double value = double.IsNormal(ratio) ? from * Math.Pow(ratio, fraction)
                : Math.CopySign(Math.Exp(Math.Log(Math.Abs(from)) + span * fraction), from);

            // The power is off by about (1 + |span|) ulp. Within that, a round value (64, 0.001) is what was meant.
            double shortened = ToDigits(value, "E10");
            return Math.Abs(shortened - value) <= 3e-16 * (2 + Math.Abs(span)) * Math.Abs(value) ? shortened : ToDigits(value, "E14");
        });
    }

    /// <summary>How many values a step gives; as a double, since it may be past any limit.</summary>
    public static double CountOfSteps(double from, double to, double step) => Math.Floor((to - from) / step * (1 + 1e-14) + 1e-9) + 1;

    public static Axis Stepped(double from, double to, double step, bool round)
    {
        long count = (long)CountOfSteps(from, to, step);
        double scale = DecimalScale(count + 1, from, step), first = Math.Round(from * scale), stride = Math.Round(step * scale);
        double At(long index) => scale > 0 ? (first + stride * index) / scale : from + step * index;

        double last = Math.Abs(At(count - 1) - to) <= 1e-9 * Math.Abs(step) ? to : At(count - 1);
        return Create($"step {new Value(step)}", from, last, count, round, IsWhole(from) && IsWhole(step) && IsWhole(last), At);
    }

    private static Axis Create(string kind, double from, double to, long count, bool round, bool whole, Func<long, double> inner)
    {
        double At(long index)
        {
            double value = index == 0 ? from : index == count - 1 ? to : inner(index);
            return (round ? Math.Round(value, MidpointRounding.AwayFromZero) : value) + 0.0; // Adding 0 turns -0 into 0.
        }

        if (count > (round ? MostRounded : MostListed))
        {
            string identity = $"{kind} {new Value(from)} {new Value(to)} {count} {StudyIdentity.WordFor(round)}";
            return new RangeAxis(count, whole || round, identity, At);
        }

        // Rounding may bring neighbours together, and nobody wants the same job twice.
        var values = Enumerable.Range(0, (int)count).Select(index => At(index));
        return new NumberAxis([.. round ? values.Distinct() : values]);
    }

    /// <summary>
    /// The least power of ten that makes both numbers whole and leaves room to multiply them exactly; 0 if there is none.
    /// </summary>
    private static double DecimalScale(double multiplier, double a, double b)
    {
        for (double scale = 1; scale <= 1e22 && Math.Max(Math.Abs(a), Math.Abs(b)) * scale * multiplier < ExactLimit; scale *= 10)
        {
            if (Math.Round(a * scale) / scale == a && Math.Round(b * scale) / scale == b)
            {
                return scale;
            }
        }

        return 0;
    }

    private static double ToDigits(double value, string format) =>
        double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
