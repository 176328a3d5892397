using System.Text.RegularExpressions;
using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Formulas;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs.Cases;

/// <summary>The columns of a cases file: those that the study uses, those of them that decide no solve, and the spare ones.</summary>
internal sealed record CaseSet(IReadOnlyList<CaseParameter> Parameters, IReadOnlyList<string> Unkeyed, Table Spare);

/// <summary>Reads a cases file, and matches its headers to the names that the study uses.</summary>
internal sealed partial class CasesReader(IReadOnlyDictionary<string, Entry> study, MethodCatalogue catalogue, Mistakes mistakes)
{
    private const int MostFaultsShown = 10;

    private Location Place => study["design"].Location;

    /// <summary>Null if the file gives no columns, which has then been reported.</summary>
    public CaseSet? Read(string file, CasesSource source)
    {
        var (path, text) = source.Open(file, (tried, cause, mend) => mistakes.Add(Place, $"the cases file `{tried}`: {cause}", mend));
        if (text is null)
        {
            return null;
        }

        var known = Texts("problem", "method", "parameters", "outputs", "where", "expect", "analysis")
            .SelectMany(written => Word().Matches(written).Select(match => match.Value))
            .Concat(catalogue.Methods.SelectMany(method => method.Settings).Select(setting => setting.Name))
            .Distinct().ToLookup(Spelling.Normalize);
        var sheet = CsvSheet.Read(text, known.Contains);
        if (Faults(sheet, path).Take(MostFaultsShown).ToList() is [_, ..] faults)
        {
            faults.ForEach(mistakes.Add);
            return null;
        }

        string NameOf(CaseColumn column) =>
            known[Spelling.Normalize(column.Header)] is var names && names.Contains(column.Header)
                ? column.Header
                : names.FirstOrDefault() ?? column.Header;
        CaseColumn[] columns =
            [.. CaseColumn.Of(sheet!).Where(column => column.Header != "" || sheet!.Rows.Any(row => row[column.Index] != ""))];

        // A program that takes every parameter is not offered a column of notes with gaps.
        var offered = columns
            .Where(column => Formula.IsName(NameOf(column)) && !ResultColumns.IsReserved(NameOf(column)))
            .Where(column => known.Contains(Spelling.Normalize(column.Header)) || !column.Faults(path).Any())
            .DistinctBy(NameOf).ToDictionary(column => column, column => new CaseParameter(NameOf(column), column.Axis, Place));
        var solved = UsedInSolving([.. offered.Values]);
        var used = solved.Union(Names("outputs", "where")).ToHashSet();
        var taken = offered.Where(pair => used.Contains(pair.Value.Name)).ToDictionary();
        foreach (var (column, parameter) in taken)
        {
            var twins = columns.Where(other => other != column && NameOf(other) == parameter.Name).Select(other => new Mistake(
                other.Location, $"`{parameter.Name}` is given twice, in columns {column.Index + 1} and {other.Index + 1}",
                "Keep one.", path));
            twins.Concat(column.Faults(path)).Take(MostFaultsShown).ToList().ForEach(mistakes.Add);
        }

        if (taken.Count == 0)
        {
            string cause = $"the study uses none of the columns {Prose.List(sheet!.Header.Cells)}";
            const string Mend = "Start with a row of the names that the study uses.";
            mistakes.Add(new Mistake(new Location(sheet.Header.Line, 1), cause, Mend, path));
        }

        var looked = Names("expect", "analysis").ToHashSet();
        var spare = columns.Except(taken.Keys).Select(column => column.Carried(
            looked.Contains(NameOf(column)) ? NameOf(column) : column.Header is "" ? $"column_{column.Index + 1}" : column.Header));
        string[] unkeyed = study.ContainsKey("method") ? [.. taken.Values.Select(parameter => parameter.Name).Except(solved)] : [];
        return new CaseSet([.. taken.Values], unkeyed, new Table([.. spare], sheet!.Rows.Count));
    }

    private static IEnumerable<Mistake> Faults(CsvSheet? sheet, string path)
    {
        var rows = sheet?.Rows.Prepend(sheet.Header) ?? [];
        foreach (var row in rows.Where(row => row.StrayQuote >= 0 || row.Cells.Length > sheet!.Header.Cells.Length))
        {
            yield return row.StrayQuote >= 0
                ? new(
                    new(row.Line, row.StrayQuote + 1), $"row {row.Line} has a stray quotation mark",
                    "Quote the whole cell, and double the mark.", path)
                : new(
                    new(row.Line, row.Cells.Length),
                    $"row {row.Line} has {row.Cells.Length} cells, but the header has {sheet!.Header.Cells.Length}",
                    "Name every column, write decimal points, and quote text that holds the separator.",
                    path);
        }

        if (sheet is not { Rows.Count: > 0 })
        {
            yield return new(
                new(sheet?.Header.Line ?? 1, 1), "the file has no cases", "Write a row of names, then a row for each case.", path);
        }
        else if (sheet.EndsInTotal)
        {
            yield return new(new(sheet.Rows[^1].Line, 1), $"row {sheet.Rows[^1].Line} is a total, not a case", "Remove the row.", path);
        }
        else if (sheet.Header.Cells.Length > Limits.Parameters)
        {
            string cause = $"{Prose.Count(sheet.Header.Cells.Length, "column")} are past the limit of {Limits.Parameters}";
            yield return new(new(sheet.Header.Line, 1), cause, "Use fewer.", path);
        }
    }

    private static IEnumerable<string> TextsIn(Node node) => node switch
    {
        MappingNode mapping => mapping.Entries.SelectMany(entry => TextsIn(entry.Value)),
        ListNode list => list.Items.SelectMany(TextsIn),
        _ => [((ScalarNode)node).Text],
    };

    [GeneratedRegex(@"[\p{L}_]\w*")]
    private static partial Regex Word();

    /// <summary>Which names reach the method is known only to its forms, so they get a trial reading with every column on offer.</summary>
    private HashSet<string> UsedInSolving(IReadOnlyList<CaseParameter> offered)
    {
        var trial = ParameterReader.Read(study.GetValueOrDefault("parameters"), offered, new Mistakes());
        var reading = new Reading([.. trial.All.Select(definition => definition.Parameter)], new Mistakes());
        MethodReader.Read(study.GetValueOrDefault("problem"), study.GetValueOrDefault("method"), reading, catalogue);
        return [.. reading.UsedParameters, .. trial.Derived.SelectMany(derived => derived.Formula.Names)];
    }

    private IEnumerable<string> Texts(params string[] sections) =>
        sections.Where(study.ContainsKey).SelectMany(key => TextsIn(study[key].Value));

    private IEnumerable<string> Names(params string[] sections) =>
        Texts(sections).SelectMany(text => Formula.TryParse(text, out var formula) ? formula.Names : []);
}
