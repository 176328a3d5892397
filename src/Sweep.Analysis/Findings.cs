using Sweep.Analysis.Convergence;
using Sweep.Analysis.Sensitivity;
using Sweep.Analysis.Tuning;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Analysis;

/// <summary>What a study's rows say: how it converges, which parameters matter and which settings are best.</summary>
/// <param name="Convergence">One for each series of each request, in design order. There may be thousands.</param>
/// <param name="Sensitivity">One for each output and combination of the listed parameters.</param>
/// <param name="Tuning">One for each series.</param>
/// <param name="Notes">What was left out, and why.</param>
internal sealed record Findings(
    IReadOnlyList<ConvergenceSeries> Convergence,
    IReadOnlyList<SensitivityResult> Sensitivity,
    IReadOnlyList<TuningResult> Tuning,
    IReadOnlyList<string> Notes)
{
    public static readonly Findings None = new([], [], [], []);

    /// <summary>The findings as a few plain sentences, however many series there are.</summary>
    public IReadOnlyList<string> Headlines => Headline.Of(this);

    public static async Task<Findings> OfAsync(Study study, StoredResults results)
    {
        var tally = new FindingsTally(study);
        await foreach (var rows in results.ReadAsync(tally.Columns))
        {
            tally.Add(rows);
        }

        return tally.Finish();
    }
}
