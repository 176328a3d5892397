using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Studies.Designs.Sampling;

namespace Sweep.Studies.Parameters;

internal enum DistributionKind
{
    Uniform,
    LogUniform,
    Normal,
}

/// <summary>How a sampled parameter is spread. <c>A</c> and <c>B</c> are the ends, or the mean and the standard deviation.</summary>
internal sealed record Distribution(DistributionKind Kind, double A, double B, bool Whole)
{
    private static readonly Form<IReadOnlyList<double>> Pair = Form.List(Form.Number, 2, 2);

    /// <summary>In the order of <see cref="DistributionKind"/>.</summary>
    public static IReadOnlyList<Key<IReadOnlyList<double>>> Keys { get; } =
    [
        new("uniform", Pair, "Evenly between two ends."),
        new("log_uniform", Pair, "Evenly in the logarithm, between two ends above 0.") { Aliases = ["loguniform"] },
        new("normal", Pair, "Normally, with this mean and standard deviation."),
    ];

    public static Form<Distribution> Written { get; } = Form.Mapping([.. Keys, AxisReader.Integer], Build, KeyRule.OneOf([.. Keys]));

    public bool IsBounded => Kind != DistributionKind.Normal;

    public string Identity => $"{StoredKind} {new Value(A)} {new Value(B)} {StudyIdentity.WordFor(Whole)}";

    private string StoredKind => Kind switch
    {
        DistributionKind.Uniform => "Uniform",
        DistributionKind.LogUniform => "LogUniform",
        DistributionKind.Normal => "Normal",
        _ => throw new InvalidOperationException($"{Kind} needs a word for the study's id."),
    };

    /// <summary>The value below which a share <paramref name="unit"/> of the samples lie. 0 and 1 give the ends exactly.</summary>
    public double Quantile(double unit)
    {
        if (!IsBounded)
        {
            return Rounded(A + B * PortableMath.InverseNormal(unit)) + 0.0;
        }

        (double least, double most) = Whole ? (Math.Ceiling(A), Math.Floor(B)) : (A, B);
        double value = unit == 0 ? least : unit == 1 ? most
            : Kind == DistributionKind.LogUniform ? Rounded(PortableMath.Exp(PortableMath.Log(A) * (1 - unit) + PortableMath.Log(B) * unit))
            : Whole ? least + Math.Floor(unit * (most - least + 1))
            : A * (1 - unit) + B * unit;
        return Math.Clamp(value, least, most) + 0.0;
    }

    private static Distribution Build(Section section)
    {
        var (index, key) = Keys.Index().First(named => section.Has(named.Item));
        var (kind, a, b, whole) = ((DistributionKind)index, section.Get(key)[0], section.Get(key)[1], section.Get(AxisReader.Integer));
        string ends = $"from {Prose.Number(a)} to {Prose.Number(b)}";
        return kind switch
        {
            DistributionKind.Normal when b <= 0 =>
                throw new ProblemException($"the standard deviation is {Prose.Number(b)}", "Write `[mean, sd]`, with sd above 0."),
            not DistributionKind.Normal when a >= b =>
                throw new ProblemException($"`{key.Name}` cannot run {ends}", "Put the lower end first."),
            DistributionKind.LogUniform when a <= 0 =>
                throw new ProblemException($"`log_uniform` cannot run {ends}", "Keep both ends above 0."),
            not DistributionKind.Normal when whole && Math.Ceiling(a) > b =>
                throw new ProblemException($"there is no whole number {ends}", "Widen the range, or remove `integer`."),
            _ when whole && Math.Max(Math.Abs(a), Math.Abs(b)) > 1e15 =>
                throw new ProblemException("whole numbers past 1e15 cannot be sampled exactly", "Remove `integer`."),
            _ => new Distribution(kind, a, b, whole),
        };
    }

    private double Rounded(double value) => Whole ? Math.Round(value, MidpointRounding.AwayFromZero) : value;
}
