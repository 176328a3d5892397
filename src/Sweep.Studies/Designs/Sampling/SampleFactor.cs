using Sweep.Modeling.Tables;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs.Sampling;

/// <summary>What a job is within its sample.</summary>
internal enum SampleRole
{
    /// <summary>The sample's only point, Saltelli's A, or the start of a Morris trajectory.</summary>
    Base,

    /// <summary>Saltelli's B.</summary>
    Other,

    /// <summary>Saltelli's A with one parameter from B, or a Morris point that is one step from the job before it.</summary>
    Changed,
}

/// <summary>A job's place in a sampling design.</summary>
/// <param name="Combination">Which combination of the listed parameters, counted as in a grid.</param>
/// <param name="Sample">Which sample or trajectory.</param>
/// <param name="Role">What the job is within the sample.</param>
/// <param name="Parameter">For <see cref="SampleRole.Changed"/>, an index into <see cref="SampleFactor.Parameters"/>; otherwise -1.</param>
/// <param name="Step">The signed change of that parameter's unit coordinate; otherwise 0.</param>
internal readonly record struct SamplePlace(long Combination, long Sample, SampleRole Role, int Parameter = -1, double Step = 0);

/// <summary>
/// The sampled parameters: points of the unit cube, put through each distribution. A sample is a block of consecutive levels.
/// </summary>
internal sealed class SampleFactor(DesignChoice choice, IEnumerable<SampledParameter> sampled) : Factor
{
    private readonly RandomKey key = new RandomKey((ulong)choice.Seed)[0];

    /// <summary>One for each dimension. They are sorted by name, so that the order of writing does not matter.</summary>
    public IReadOnlyList<SampledParameter> Parameters { get; } = [.. sampled.OrderBy(parameter => parameter.Name, StringComparer.Ordinal)];

    public long Samples => choice.Samples;

    /// <summary>The jobs of one sample: A, B, AB_1..AB_k for Saltelli; the start and k steps for Morris.</summary>
    public int BlockSize => choice.Kind switch
    {
        DesignKind.Saltelli => Parameters.Count + 2,
        DesignKind.Morris => Parameters.Count + 1,
        _ => 1,
    };

    public override long Levels => Samples * BlockSize;

    public override IReadOnlyList<ColumnInfo> Columns => [.. Parameters.Select(parameter => parameter.Parameter.Column)];

    public override IEnumerable<string> Identity =>
    [
        $"{StoredKind} {choice.Samples} {choice.Seed} {choice.Levels} ",
        string.Join(' ', Parameters.Select(parameter => $"{parameter.Name}={parameter.Distribution.Identity}")),
    ];

    private string StoredKind => choice.Kind switch
    {
        DesignKind.Random => "Random",
        DesignKind.Lhs => "Lhs",
        DesignKind.Sobol => "Sobol",
        DesignKind.Saltelli => "Saltelli",
        DesignKind.Morris => "Morris",
        _ => throw new InvalidOperationException($"{choice.Kind} needs a word for the study's id."),
    };

    public override void Fill(ReadOnlySpan<long> levels, Table points)
    {
        foreach (var (dimension, parameter) in Parameters.Index())
        {
            double[] values = points[parameter.Name].Numbers;
            for (int row = 0; row < levels.Length; row++)
            {
                values[row] = parameter.Distribution.Quantile(Unit(levels[row], dimension));
            }
        }
    }

    /// <summary>One coordinate of a level's point in the unit cube.</summary>
    public double Unit(long level, int dimension)
    {
        (long sample, long member) = Math.DivRem(level, BlockSize);
        switch (choice.Kind)
        {
            case DesignKind.Random:
                return key[dimension][sample].Unit;
            case DesignKind.Lhs:
                // 24 bits of jitter add to the stratum exactly, so rounding never carries a sample into the next one.
                double jitter = ((long)(key[dimension][1][sample].Bits >> 40) + 0.5) / (1 << 24);
                return (key[dimension][0].Permute(sample, Samples) + jitter) / Samples;
            case DesignKind.Morris:
                long start = (long)(key[dimension][sample].Bits % (ulong)choice.Levels);
                long at = TurnOf(sample, dimension) < member ? (start + choice.Levels / 2) % choice.Levels : start;
                return Parameters[dimension].Distribution.IsBounded ? at / (choice.Levels - 1.0) : (at + 0.5) / choice.Levels;
            default:
                int column = member == 1 || member == dimension + 2 ? Parameters.Count + dimension : dimension;
                return SobolSequence.Scrambled(sample, column, key[column]);
        }
    }

    /// <summary>The place of a point of the whole cross product, in which this factor is the last.</summary>
    public SamplePlace PlaceOf(long point)
    {
        (long combination, long level) = Math.DivRem(point, Levels);
        (long sample, long member) = Math.DivRem(level, BlockSize);
        bool isMorris = choice.Kind == DesignKind.Morris;
        if (member == 0 || (member == 1 && !isMorris))
        {
            return new SamplePlace(combination, sample, member == 0 ? SampleRole.Base : SampleRole.Other);
        }

        int changed = isMorris
            ? Enumerable.Range(0, Parameters.Count).First(other => TurnOf(sample, other) == member - 1)
            : (int)member - 2;
        double step = Unit(level, changed) - Unit(level - (isMorris ? 1 : member), changed);
        return new SamplePlace(combination, sample, SampleRole.Changed, changed, step);
    }

    /// <summary>How many steps of a Morris trajectory come before the one along a dimension.</summary>
    private long TurnOf(long trajectory, int dimension) => key[SobolSequence.Dimensions][trajectory].Permute(dimension, Parameters.Count);
}
