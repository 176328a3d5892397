namespace Sweep.Testing;

/// <summary>A results folder, as DuckDB sees it.</summary>
public sealed record StoredStudy(string Folder)
{
    public string ResultsFile => Path.Combine(Folder, "results.parquet");

    /// <summary>The rows, for the <c>from</c> of a query.</summary>
    public string Rows => DuckDb.Quote(ResultsFile);

    /// <summary>The rows of an unfinished study, for the <c>from</c> of a query.</summary>
    public string Parts => DuckDb.Quote(Path.Combine(Folder, "parts", "*.parquet"));

    public bool HasParts => FilesIn("parts").Length > 0;

    /// <summary>The file names under <c>series/</c>.</summary>
    public string[] Series => FilesIn("series");

    /// <summary>One column, or an SQL expression of the columns, in the file's order.</summary>
    public T[] Column<T>(string expression) => DuckDb.Column<T>($"select {expression} from {Rows}");

    /// <summary>Requires an SQL condition of every row. A condition that is null fails.</summary>
    public void ExpectAll(string condition) =>
        DuckDb.ExpectNone($"from {Rows} where ({condition}) is not true", $"Rows fail `{condition}`");

    /// <summary>Requires every job exactly once and in design order, no NaN or infinity, and no part left over.</summary>
    public void ExpectComplete(long jobs)
    {
        Require(DuckDb.Count(Rows) is var count && count == jobs, $"has {count} rows, not {jobs}");
        DuckDb.ExpectNone(
            $"from {Numbered(ResultsFile)} where job is distinct from file_row_number",
            "Jobs are missing, repeated or out of order");
        Require(!HasParts, "still has parts");
        foreach (string file in Series.Select(SeriesFile).Prepend(ResultsFile))
        {
            var faults = DuckDb.Schema(file).Where(column => column.EndsWith(" DOUBLE", StringComparison.Ordinal))
                .Select(column => $"not isfinite(\"{column[..column.LastIndexOf(' ')]}\")");
            DuckDb.ExpectNone($"from {DuckDb.Quote(file)} where {string.Join(" or ", faults.Append("false"))}", "Not finite");
        }
    }

    /// <summary>
    /// Requires that both are complete, with the same columns and exactly the same values in the same order, series included.
    /// Only <c>seconds</c> and <c>worker</c> may differ.
    /// </summary>
    /// <param name="reference">The results to compare with.</param>
    /// <param name="where">An SQL condition on <c>job</c>, to compare only some jobs' values.</param>
    public void ExpectSameAs(StoredStudy reference, string where = "true")
    {
        long jobs = DuckDb.Count(reference.Rows);
        reference.ExpectComplete(jobs);
        ExpectComplete(jobs);
        ExpectSameFile(ResultsFile, reference.ResultsFile, "* exclude (seconds, worker)", where);
        Require(Series.SequenceEqual(reference.Series), $"has other series than {reference.Folder}");
        foreach (string name in Series)
        {
            ExpectSameFile(SeriesFile(name), reference.SeriesFile(name), "*", where);
        }
    }

    private static string Numbered(string file) => $"read_parquet({DuckDb.Quote(file)}, file_row_number = true)";

    private void ExpectSameFile(string file, string reference, string columns, string where)
    {
        Require(DuckDb.Schema(file).SequenceEqual(DuckDb.Schema(reference)), $"has other columns in {file} than {reference} has");
        string Select(string path) =>
            $"select {columns} from (select * replace (row_number() over (order by file_row_number) as file_row_number) "
            + $"from {Numbered(path)} where {where})";
        string ours = Select(file), theirs = Select(reference);
        DuckDb.ExpectNone(
            $"from (({ours} except all {theirs}) union all ({theirs} except all {ours})) order by file_row_number",
            $"{file} differs from {reference}");
    }

    private string SeriesFile(string name) => Path.Combine(Folder, "series", name);

    private string[] FilesIn(string inner) => new DirectoryInfo(Path.Combine(Folder, inner)) is { Exists: true } folder
        ? [.. folder.GetFiles("*.parquet").Select(file => file.Name).Order(StringComparer.Ordinal)]
        : [];

    private void Require(bool condition, string fault)
    {
        if (!condition)
        {
            throw new CheckFailedException($"{Folder} {fault}.");
        }
    }
}
