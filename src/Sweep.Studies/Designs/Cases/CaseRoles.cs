using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Tables;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs.Cases;

/// <summary>The columns of a cases file: those that the study uses, those of them that decide no solve, and the spare ones.</summary>
internal sealed record CaseSet(IReadOnlyList<CaseParameter> Parameters, IReadOnlyList<string> Unkeyed, Table Spare);

/// <summary>Decides which columns of a cases file are parameters, and speaks up where the user may have meant another to be one.</summary>
internal sealed class CaseRoles(CasesFile file, TrialReading trial, ParameterUse use, Mistakes mistakes)
{
    /// <summary>A column of words is taken for a misspelt setting only if its name is too long to be near one by chance.</summary>
    private const int LongName = 10;

    private readonly StudyWords words = file.Words;
    private readonly HashSet<string> solved = [.. trial.NamedInSolving];

    private readonly HashSet<string> outputs =
        new([.. trial.MethodOutputs.Select(output => output.Name), .. file.Words.KeysOf("outputs")], StringComparer.OrdinalIgnoreCase);

    private bool HasProgram => trial.Reading.UsesEveryParameter;

    /// <summary>Whether <c>sweep export</c> wrote the file. It then has columns for outputs, and for reported settings.</summary>
    private bool IsExport => !mistakes.ByFirstRules && file.Sheet.Header.Contains(ResultColumns.JobKey.Name);

    public CaseSet Assign()
    {
        var named = solved.Union(words.NamesIn("outputs", "where").Where(name => !((HasProgram || IsExport) && outputs.Contains(name))))
            .ToHashSet();
        bool IsNamed(CaseColumn column) => file.IsKnown(column) && named.Contains(file.NameOf(column));
        CaseColumn[] taken =
        [
            .. file.Columns
                .Where(column => IsNamed(column) || (HasProgram ? WhyWithheld(column) is null : IsLikeSetting(column) && !IsExport))
                .DistinctBy(file.NameOf),
        ];
        Array.ForEach(taken, Check);
        if (taken.Length == 0)
        {
            string cause = $"the study uses none of the columns {Prose.List(file.Sheet.Header)}";
            const string Mend = "Start with a row of the names that the study uses.";
            mistakes.Add(new Mistake(new Location(file.Sheet.HeaderLine, 1), cause, Mend, file.Path));
        }

        CaseColumn[] spare = [.. file.Columns.Except(taken)];
        if (!mistakes.ByFirstRules)
        {
            Explain(spare);
        }

        // A column that goes to a program unasked keeps its own header too, since that may hold its unit.
        var carried = file.Columns.Where(column => spare.Contains(column)
            || (file.IsRenamed(column) && !IsNamed(column) && !words.HasPlaceholder(file.NameOf(column))));
        var looked = words.NamesIn("expect", "analysis").Except(taken.Select(file.NameOf)).ToHashSet();
        string CarriedName(CaseColumn column) =>
            looked.Contains(file.NameOf(column)) ? file.NameOf(column) : column.Header is "" ? $"column_{column.Index + 1}" : column.Header;
        return new CaseSet(
            [.. taken.Select(column => file.AsParameter(column, use))],
            words.HasMethod && !HasProgram ? [.. taken.Select(file.NameOf).Except(solved)] : [],
            new Table([.. carried.Select(column => column.Carried(CarriedName(column), use))], file.Sheet.RowCount));
    }

    private void Check(CaseColumn column)
    {
        string name = file.NameOf(column);
        var twins = file.Columns.Where(other => other != column && file.NameOf(other) == name).Select(other => new Mistake(
            other.Location, $"`{name}` is given twice, in columns {column.Index + 1} and {other.Index + 1}", "Keep one.", file.Path));
        twins.Concat(column.Faults(name, use, file.Path)).Take(CasesFile.MostFaultsShown).ToList().ForEach(mistakes.Add);
    }

    /// <summary>Why a program does not get a column, and what to do about it; null if it gets it.</summary>
    private (string Reason, string Mend)? WhyWithheld(CaseColumn column)
    {
        string name = file.NameOf(column);
        bool isFit = CasesFile.IsFit(name);
        return name == "" ? ("no name", "Give it a header")
            : ResultColumns.IsReserved(name) || outputs.Contains(name) ? ("the name of a column of the results", "Rename it")
            : column.HasGaps && !file.IsKnown(column) ? ("empty cells", "Fill them in")
            : !isFit && file.Columns.Count(other => file.NameOf(other) == name) > 1 ? ("the same name as another", "Rename it")
            : mistakes.ByFirstRules && (!isFit || (!file.IsKnown(column) && column.Faults(name, use, file.Path).Any())) ? ("", "")
            : null;
    }

    /// <summary>Such a column is made a parameter, and so refused as a parameter that nothing uses is.</summary>
    private bool IsLikeSetting(CaseColumn column)
    {
        string name = file.NameOf(column);
        var settings = trial.Reading.Methods.SelectMany(method => method.Settings).ToList();
        var unset = settings.Where(setting => !solved.Any(setting.Matches)).Select(setting => setting.Name);
        return !mistakes.ByFirstRules && !column.IsEmpty && !words.NamesIn("expect", "analysis").Contains(name)
            && (settings.Exists(setting => setting.Matches(name))
                || ((column.IsMostlyNumbers || name.Length >= LongName) && Spelling.Nearest(name, unset) is not null));
    }

    private void Explain(CaseColumn[] spare)
    {
        void Warn(CaseColumn column, string cause, string mend) =>
            mistakes.Warnings.Add(new Mistake(column.Location, cause, mend, file.Path));
        foreach (var column in spare)
        {
            string name = file.NameOf(column), shown = name == "" ? $"{column.Index + 1}" : Prose.Quote(column.Header);
            if (HasProgram && WhyWithheld(column) is var (reason, mend))
            {
                string cause = $"the column {shown} has {reason}, so the program does not get it";
                if (words.HasPlaceholder(name) || words.HasPlaceholder(column.Header))
                {
                    mistakes.Add(
                        new Mistake(column.Location, $"{cause}, but `run` has {Prose.Quote($"{{{name}}}")}", $"{mend}.", file.Path));
                }
                else if (!IsExport || !(ResultColumns.IsReserved(name) || outputs.Contains(name)))
                {
                    Warn(column, cause, $"It is carried into the results. {mend} to hand it over.");
                }
            }
            else if (words.ProblemKeys.FirstOrDefault(key => Spelling.Normalize(key.Key) == Spelling.Normalize(name)) is { } key)
            {
                Warn(
                    column, $"the column {shown} sets nothing, since line {key.Location.Line} of the study gives `{key.Key}` without it",
                    $"It is carried into the results. To use it, write `{key.Key}: {name}` there.");
            }
            else if (IsLikeSetting(column) && !outputs.Contains(name))
            {
                Warn(column, $"the column {shown} is named like a setting, but sets nothing", "It is carried into the results.");
            }
        }
    }
}
