using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Formulas;
using Sweep.Modeling.Methods;
using Sweep.Studies.Designs.Cases;
using Sweep.Studies.Designs.Sampling;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs;

/// <summary>Reads <c>parameters</c>, <c>design</c> and <c>where</c> into the study's points.</summary>
internal static class DesignReader
{
    private static readonly Form<DesignKind> Kinds = Form.Choice<DesignKind>();
    private static readonly Key<DesignKind> Kind = new("kind", Kinds, "How the points are chosen.") { Required = true };
    private static readonly Key<int> Samples = new("samples", Form.Count(1, (int)Limits.Jobs), "How many samples, or Morris trajectories.")
    {
        DefaultRule = "256, or 20 for `morris`",
    };

    private static readonly Key<int> Seed = new("seed", Form.Count(0), "Another seed gives other samples.") { Default = 0 };
    private static readonly Key<int> Levels =
        new("levels", Form.Count(2, 1000), "The values of each parameter in `morris`; even.") { Default = 4 };
    private static readonly Key<string> File = new("file", Form.Text, "The CSV file of `cases`, relative to the study.");

    /// <summary>How <c>design</c> is written.</summary>
    public static Form<DesignChoice> Written { get; } =
        Form.Either(
            Kinds.Select(kind => Choose(kind, null)),
            Form.Mapping([Kind, Samples, Seed, Levels, File], given => Choose(given.Get(Kind), given)));

    /// <summary>After a mistake the design has stand-ins, and serves only to check the rest of the study.</summary>
    public static Design Read(IReadOnlyDictionary<string, Entry> study, CasesSource source, MethodCatalogue catalogue, Mistakes mistakes)
    {
        int before = mistakes.Count;
        var (design, where) = (study.GetValueOrDefault("design"), study.GetValueOrDefault("where"));
        var choice = ReadChoice(design, mistakes);
        var file = OpenCases(choice, study, source, catalogue, mistakes);
        var trial = new Lazy<TrialReading>(() => new(study, tried => file?.Offer(tried) ?? [], catalogue, mistakes.ByFirstRules));
        var use = mistakes.ByFirstRules ? ParameterUse.AsNumbers : TrialReading.UseFoundBy(trial);
        var cases = file is null ? null : new CaseRoles(file, trial.Value, use, mistakes).Assign();
        var parameters = ParameterReader.Read(study.GetValueOrDefault("parameters"), cases?.Parameters ?? [], use, mistakes);

        Location place = (design ?? study.GetValueOrDefault("parameters"))?.Location ?? default;
        List<Factor> factors = choice?.Kind == DesignKind.Zip ? Zip(parameters, mistakes)
            : [.. parameters.All.OfType<ListedParameter>().Select(parameter => new AxisFactor(parameter))];
        if (cases is not null)
        {
            factors.Add(new AxisFactor(cases.Spare.RowCount, [.. cases.Parameters.Select(column => (column.Name, column.Axis))]));
        }

        if (choice is not null && Sample(choice, place, parameters, mistakes) is { } sampling)
        {
            factors.Add(sampling);
        }

        // A `where` may bring a larger product within the limit, so long as its points can be counted exactly.
        List<string> conditioned = [];
        double size = Design.Size(factors);
        var selection = WhereReader.Read(where, parameters, conditioned, mistakes) is { } condition
            && mistakes.Count == before && size < 1e15
            ? WhereReader.Select(condition, where!.Value, parameters, factors, mistakes)
            : null;
        if ((selection?.Count ?? size) is > Limits.Jobs and var jobs)
        {
            string cause = $"the design has {Prose.Number(jobs)} jobs, past the limit of {Prose.Count(Limits.Jobs, "job")}";
            mistakes.Add(study.GetValueOrDefault("parameters")?.Location ?? place, cause, "Use fewer values.");
        }

        return new Design(choice?.Kind ?? DesignKind.Grid, parameters, factors, selection)
        {
            Conditioned = conditioned,
            Spare = cases?.Spare ?? new([], 0),
            Unkeyed = cases?.Unkeyed ?? [],
        };
    }

    /// <summary>
    /// The listed parameters whose words are labels, such as <c>1.10</c> and <c>316L</c>, and not names or formulas. It counts no points,
    /// and opens the cases only if some value could be either a label or a number.
    /// </summary>
    public static HashSet<string> LabelsIn(IReadOnlyDictionary<string, Entry> study, CasesSource source, MethodCatalogue catalogue)
    {
        static bool IsLabel(string word) =>
            Formula.TryParse(word, out var formula) ? formula.Names.Count == 0 : word is [>= '0' and <= '9', ..];

        var ignored = new Mistakes();
        var trial = new Lazy<TrialReading>(() =>
        {
            var file = OpenCases(ReadChoice(study.GetValueOrDefault("design"), ignored), study, source, catalogue, ignored);
            return new TrialReading(study, tried => file?.Offer(tried) ?? [], catalogue, byFirstRules: false);
        });
        var use = ParameterUse.AsNumbers with { IsNumber = TrialReading.UseFoundBy(trial).IsNumber };
        var listed = ParameterReader.Read(study.GetValueOrDefault("parameters"), [], use, ignored).All.OfType<ListedParameter>();
        return [.. listed.Where(parameter => parameter.Axis.Words.Any(IsLabel)).Select(parameter => parameter.Name)];
    }

    private static DesignChoice? ReadChoice(Entry? design, Mistakes mistakes)
    {
        var reading = new Reading([], mistakes);
        return design is null || design.Value.IsEmpty ? new DesignChoice(DesignKind.Grid)
            : reading.Below("design", () => Written.Read(design.Value, reading))?.At(ParameterValues.None);
    }

    private static CasesFile? OpenCases(
        DesignChoice? choice, IReadOnlyDictionary<string, Entry> study, CasesSource source, MethodCatalogue catalogue, Mistakes mistakes) =>
        choice?.File is { } name ? CasesFile.Open(name, source, new StudyWords(study, catalogue), mistakes) : null;

    private static DesignChoice Choose(DesignKind kind, Section? given)
    {
        var choice = new DesignChoice(kind);
        (Key Key, bool Suits)[] keys =
            [
                (Samples, choice.IsSampling), (Seed, choice.IsSampling),
                (Levels, kind == DesignKind.Morris), (File, kind == DesignKind.Cases),
            ];
        if (keys.FirstOrDefault(each => !each.Suits && given?.Has(each.Key) == true).Key is { } idle)
        {
            string cause = $"`{idle.Name}` means nothing to `{ChoiceForm.WordFor(kind)}`";
            throw new ProblemException(cause, "Remove it, or change `kind`.") { Subject = idle.Name };
        }

        int levels = given?.Get(Levels) ?? Levels.Default;
        return kind == DesignKind.Cases ? choice with
        {
            File = given?.Find(File) is [_, ..] file ? file
                : throw new ProblemException("`cases` lacks its `file`", "Write `design: {kind: cases, file: points.csv}`."),
        }
            : levels % 2 != 0 ? throw new ProblemException($"`levels` is {levels}", "Use an even number, so that all are equally likely.")
            : !choice.IsSampling ? choice
            : new DesignChoice(kind, given?.Find(Samples) ?? (kind == DesignKind.Morris ? 20 : 256), given?.Get(Seed) ?? 0, levels);
    }

    private static List<Factor> Zip(ParameterSet parameters, Mistakes mistakes)
    {
        var listed = parameters.All.OfType<ListedParameter>().ToLookup(parameter => parameter.Axis.Count > 1);
        List<Factor> factors = [.. listed[false].Select(constant => new AxisFactor(constant))];
        if (listed[true].FirstOrDefault() is { } first)
        {
            foreach (var other in listed[true].Where(other => other.Axis.Count != first.Axis.Count))
            {
                string counts = $"`{first.Name}` has {Prose.Count(first.Axis.Count, "value")} and `{other.Name}` has {other.Axis.Count}";
                mistakes.Add(other.Location, $"`zip` needs lists of one length, but {counts}", "Make them equally long, or use `grid`.");
            }

            factors.Add(new AxisFactor(first.Axis.Count, [.. listed[true].Select(parameter => (parameter.Name, parameter.Axis))]));
        }

        return factors;
    }

    private static SampleFactor? Sample(DesignChoice choice, Location place, ParameterSet parameters, Mistakes mistakes)
    {
        SampledParameter[] sampled = [.. parameters.All.OfType<SampledParameter>()];
        string kind = ChoiceForm.WordFor(choice.Kind);
        if (!choice.IsSampling)
        {
            Array.ForEach(sampled, parameter => mistakes.Add(
                parameter.Location,
                $"`{parameter.Name}` is a distribution, which `{kind}` does not sample",
                "Write `design: {kind: sobol, samples: 256}`, or give a list or `{from, to, count}`."));
            return null;
        }

        if (sampled.Length == 0 && !parameters.HasStandIns)
        {
            mistakes.Add(
                place, $"`{kind}` has no distribution to sample", "Write a parameter as, say, `{uniform: [0, 1]}`, or use `grid`.");
        }
        else if (choice.Kind == DesignKind.Saltelli && sampled.Length > SobolSequence.Dimensions / 2)
        {
            string cause = $"`saltelli` samples up to {SobolSequence.Dimensions / 2} parameters, and there are {sampled.Length}";
            mistakes.Add(place, cause, "Screen them with `morris` first, and fix those that do not matter.");
        }

        return new SampleFactor(choice, sampled);
    }
}
