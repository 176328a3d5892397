using System.Text.RegularExpressions;
using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Formulas;
using Sweep.Modeling.Tables;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs.Cases;

/// <summary>A cases file whose rows are sound, with the name that each column would have as a parameter.</summary>
internal sealed partial class CasesFile
{
    public const int MostFaultsShown = 10;

    private readonly Dictionary<CaseColumn, string> names;

    /// <summary>The columns that are named by a plainer form of their header.</summary>
    private readonly HashSet<CaseColumn> renamed = [];

    private CasesFile(string path, CsvSheet sheet, StudyWords words, bool byFirstRules)
    {
        (Path, Sheet, Words) = (path, sheet, words);
        Columns = [.. CaseColumn.Of(sheet, byFirstRules).Where(column => column.Header != "" || !column.IsEmpty)];
        names = Columns.ToDictionary(column => column, column => words.SpellingOf(column.Header) ?? column.Header);

        var plainer = Columns.Where(column => !byFirstRules && !words.HasPlaceholder(column.Header))
            .ToLookup(column => Plainer(column.Header, words), StringComparer.OrdinalIgnoreCase);
        var taken = names.Values.Concat(words.KeysOf("parameters")).Concat(words.KeysOf("outputs"))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var only in plainer.Where(group => group.Count() == 1 && !taken.Contains(group.Key) && IsFit(group.Key)))
        {
            names[only.Single()] = only.Key;
            renamed.Add(only.Single());
        }
    }

    public string Path { get; }

    public CsvSheet Sheet { get; }

    public StudyWords Words { get; }

    public IReadOnlyList<CaseColumn> Columns { get; }

    /// <summary>Null if the file gives no columns, which has then been reported.</summary>
    public static CasesFile? Open(string file, CasesSource source, StudyWords words, Mistakes mistakes)
    {
        var (path, text) = source.Open(file, (tried, cause, mend) => mistakes.Add(words.Place, $"the cases file `{tried}`: {cause}", mend));
        if (text is null)
        {
            return null;
        }

        CsvSheet? sheet;
        try
        {
            bool IsKnown(string header) => words.SpellingOf(mistakes.ByFirstRules ? header : Plainer(header, words)) is not null;
            sheet = CsvSheet.Read(text, IsKnown, mistakes.ByFirstRules);
        }
        catch (NotSupportedException)
        {
            mistakes.Add(new Mistake(default, "a row is longer than 16 million characters", "Write each case on a line of its own.", path));
            return null;
        }

        var faults = sheet is null ? [CsvSheet.NoCases(1, path)]
            : (mistakes.ByFirstRules ? [] : ControlsIn(text, sheet, path)).Concat(sheet.Faults(path)).Take(MostFaultsShown).ToList();
        faults.ForEach(mistakes.Add);
        mistakes.Warnings.AddRange(sheet?.Doubts(path) ?? []);
        return faults.Count > 0 ? null : new CasesFile(path, sheet!, words, mistakes.ByFirstRules);
    }

    /// <summary>Whether a formula can use a name.</summary>
    public static bool IsFit(string name) => Formula.IsName(name) && !ResultColumns.IsReserved(name);

    public string NameOf(CaseColumn column) => names[column];

    public bool IsRenamed(CaseColumn column) => renamed.Contains(column);

    /// <summary>Whether the study mentions a column, or it is named like a setting.</summary>
    public bool IsKnown(CaseColumn column) => IsFit(NameOf(column)) && Words.SpellingOf(NameOf(column)) is not null;

    /// <summary>The columns that the study's formulas and settings may use.</summary>
    public IReadOnlyList<CaseParameter> Offer(ParameterUse use) =>
        [.. Columns.Where(IsKnown).DistinctBy(NameOf).Select(column => AsParameter(column, use))];

    public CaseParameter AsParameter(CaseColumn column, ParameterUse use) =>
        new(NameOf(column), column.AxisFor(NameOf(column), use), Words.Place, Path, column.Location);

    /// <summary><c>radius (m)</c> as <c>radius</c>; and <c>wall:height</c> as <c>wall_height</c>, if the study says that.</summary>
    private static string Plainer(string header, StudyWords words)
    {
        string name = Unit().Replace(header, "");
        return words.SpellingOf(name.Replace(':', '_').Replace('.', '_')) ?? name;
    }

    private static IEnumerable<Mistake> ControlsIn(string text, CsvSheet sheet, string path)
    {
        for (var control = Control().Match(text); control.Success; control = control.NextMatch())
        {
            var (line, column) = sheet.Grid.Find(control.Index);
            string named = line > sheet.HeaderLine && column < sheet.Header.Length ? Prose.Quote(sheet.Header[column]) : $"{column + 1}";
            string cause = $"row {line}, column {named}: the cell holds the control character U+{(int)control.Value[0]:X4}";
            yield return new Mistake(new Location(line, column + 1), cause, "Remove it; an editor may not show it.", path);
        }
    }

    [GeneratedRegex(@"\s*(\([^()]*\)|\[[^\[\]]*\])$")]
    private static partial Regex Unit();

    [GeneratedRegex(@"[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x9F]")]
    private static partial Regex Control();
}
