using Sweep.Modeling;
using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Studies;

namespace Sweep.Analysis.Summary;

/// <summary>Checks one expectation against the rows as they stream by.</summary>
internal sealed class ExpectationTally(Expectation expectation)
{
    private string? firstFailure;

    public Expectation Expectation => expectation;

    public long Matched { get; private set; }

    public long Failed { get; private set; }

    /// <summary>An expectation that no row matches has tested nothing, and so fails.</summary>
    public bool Passed => Matched > 0 && Failed == 0;

    public string Verdict =>
        Matched == 0 ? "no row matches"
        : Failed == 0 ? $"{Prose.Count(Matched, "row")} checked"
        : FormattableString.Invariant($"fails in {Failed:N0} of {Prose.Count(Matched, "row")}, first in {firstFailure}");

    public void Add(Table rows)
    {
        bool[]? matches = expectation.Where?.Holds(rows);
        bool[] passes = expectation.Check.Holds(rows);
        for (int row = 0; row < rows.RowCount; row++)
        {
            if (matches?[row] == false)
            {
                continue;
            }

            Matched++;
            if (!passes[row])
            {
                Failed++;
                firstFailure ??= Describe(rows, row);
            }
        }
    }

    private string Describe(Table rows, int row)
    {
        var values = expectation.Check.Names.Select(name => $"{name} = {(rows[name].IsNull(row) ? "null" : rows[name][row].ToString())}");
        return $"job {(long)rows.Jobs[row]}: {string.Join(", ", values)}";
    }
}
