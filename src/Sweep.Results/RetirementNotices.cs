using Sweep.Modeling;

namespace Sweep.Results;

/// <summary>What a run says of rows that it retires: how many, where they went, and how to get them back.</summary>
internal static class RetirementNotices
{
    /// <summary>For rows that a later run takes back by itself.</summary>
    public static string Reusable(long count, string place) =>
        $"{Rows(count)} not of the study as it is run now, and retired to {place}. `sweep show {Prose.Argument(place)}` reads them. "
        + "To have them back, undo the edit or leave out --set, and run again: none is solved twice.";

    /// <summary>For rows that no run takes back.</summary>
    public static string Barred(long count, string cause, string place) =>
        $"{Rows(count)} retired by {cause}, to {place}, from where nothing is reused. `sweep show {Prose.Argument(place)}` reads them. "
        + $"To have them back, run their study with `--out {Prose.Argument(place)}`.";

    private static string Rows(long count) => $"{Prose.Count(count, "row")} {(count == 1 ? "is" : "are")}";
}
