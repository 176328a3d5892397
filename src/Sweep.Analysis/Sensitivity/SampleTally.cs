using Sweep.Modeling.Tables;
using Sweep.Studies.Designs;
using Sweep.Studies.Parameters;

namespace Sweep.Analysis.Sensitivity;

/// <summary>Estimates the influences at one combination of the listed parameters, from whole samples.</summary>
internal interface IEstimator
{
    SensitivityMethod Method { get; }

    /// <summary>How many samples it has left out to bound its memory.</summary>
    long Skipped => 0;

    /// <summary>Takes the outputs of one sample's jobs. The last of those jobs is at <paramref name="row"/>.</summary>
    void Add(double[] block, Table rows, int row);

    /// <summary>Empty if the output is constant.</summary>
    IReadOnlyList<Influence> Finish();
}

/// <summary>Cuts the rows of a sampling design, or of cases, into samples. One that lacks a value is dropped whole.</summary>
internal sealed class SampleTally : SensitivityTally
{
    private const int MostCombinations = 256;
    private const int ValuesHeld = 1 << 20;

    private readonly Design design;
    private readonly string[] parameters, listed;
    private readonly OrderedDictionary<long, Combination> combinations = [];
    private readonly double[] block;
    private readonly long samples, expected;
    private long currentSample = -1;
    private int filled;
    private bool overflowed;

    public SampleTally(Design design, string output)
        : base(output)
    {
        this.design = design;
        parameters = design.Sampling is { } sampling ? [.. sampling.Parameters.Select(parameter => parameter.Name)]
            : [.. design.Parameters.All.OfType<CaseParameter>().Where(each => each.Axis.Type != ColumnType.Text).Select(each => each.Name)];
        listed = [.. design.Listed.Where(parameter => parameter.Axis.Count > 1).Select(parameter => parameter.Name)];
        (block, samples) = (new double[design.Sampling?.BlockSize ?? 1], design.Sampling?.Samples ?? design.Spare.RowCount);
        expected = (long)Math.Min(MostCombinations, design.Listed.Aggregate(1.0, (size, parameter) => size * parameter.Axis.Count));
    }

    public override void Add(Table rows, double[] values)
    {
        double[] jobs = rows.Jobs;
        Combination? combination = null;
        for (int row = 0; row < values.Length; row++)
        {
            (long sample, long member) = Math.DivRem(design.PointOf((long)jobs[row]), block.Length);
            if (combination?.Index != sample / samples && (combination = Find(sample / samples, rows, row)) is null)
            {
                return;
            }

            if (sample != currentSample)
            {
                (currentSample, filled) = (sample, 0);
                combination!.Seen++;
            }

            block[member] = values[row];
            if (!double.IsNaN(values[row]) && ++filled == block.Length)
            {
                combination!.Whole++;
                combination.Estimator.Add(block, rows, row);
            }
        }
    }

    public override IEnumerable<SensitivityResult> Finish() => combinations.Values.Select(each =>
    {
        long skipped = each.Estimator.Skipped;
        var result = new SensitivityResult(Output, each.Settings, each.Estimator.Method, each.Whole < 2 ? [] : each.Estimator.Finish())
        {
            Used = each.Whole - skipped,
            Dropped = each.Seen - each.Whole,
        };
        string unit = design.Kind == DesignKind.Morris ? "trajectories" : "samples";
        return Explained(result, parameters, unit, skipped > 0 ? $"thinned at random from {each.Whole} samples" : "");
    });

    public override IEnumerable<string> Notes() =>
        overflowed ? [$"Sensitivity is given for only the first {MostCombinations} combinations of the listed parameters."] : [];

    private Combination? Find(long index, Table rows, int row)
    {
        if (!combinations.TryGetValue(index, out var found) && !(overflowed = combinations.Count == MostCombinations))
        {
            IEstimator estimator = design.Kind switch
            {
                DesignKind.Saltelli => new SobolIndices(parameters, samples),
                DesignKind.Morris => new ElementaryEffects(design, parameters),
                _ => new RankCorrelations(
                    parameters, Output, (int)Math.Clamp(ValuesHeld / expected / (parameters.Length + 1), 1000, 50_000)),
            };
            combinations[index] = found = new Combination(index, Setting.Of(rows, row, listed), estimator);
        }

        return found;
    }

    private sealed record Combination(long Index, IReadOnlyList<Setting> Settings, IEstimator Estimator)
    {
        public long Seen { get; set; }

        public long Whole { get; set; }
    }
}
