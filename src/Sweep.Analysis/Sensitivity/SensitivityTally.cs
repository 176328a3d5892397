using Sweep.Modeling.Tables;
using Sweep.Studies.Designs;

namespace Sweep.Analysis.Sensitivity;

/// <summary>Gathers one output's sensitivity as the rows stream by, by the method that suits the design.</summary>
internal abstract class SensitivityTally(string output)
{
    public string Output => output;

    public static SensitivityTally For(Design design, string output) =>
        design.Kind is DesignKind.Grid or DesignKind.Zip ? new MainEffects(design, output) : new SampleTally(design, output);

    /// <summary>Whether a variance is no more than the round-off in values of this size.</summary>
    public static bool IsConstant(double variance, double size) => variance <= 0 || Math.Sqrt(variance) <= 1e-15 * Math.Abs(size);

    /// <summary>Takes rows in design order, and their output with NaN where it is unusable.</summary>
    public abstract void Add(Table rows, double[] values);

    public abstract IEnumerable<SensitivityResult> Finish();

    public virtual IEnumerable<string> Notes() => [];

    /// <summary>Adds the remarks. With no influences the output is taken as constant; with too few samples no figure is given.</summary>
    protected static SensitivityResult Explained(SensitivityResult result, IEnumerable<string> parameters, string unit, string caveat = "")
    {
        bool isTooFew = result.Used < (result.Method == SensitivityMethod.RankCorrelation ? 3 : 2);
        string[] remarks =
        [
            isTooFew ? $"too few usable {unit}" : result.Influences.Count == 0 ? "the output is constant" : "",
            result.Dropped > 0 ? $"{result.Dropped} of {result.Used + result.Dropped} {unit} left out for failed or missing values" : "",
            caveat,
        ];
        return result with
        {
            Influences = isTooFew || result.Influences.Count == 0 ? [.. parameters.Select(name => new Influence(name))] : result.Influences,
            Remark = string.Join("; ", remarks.Where(remark => remark != "")),
        };
    }
}
