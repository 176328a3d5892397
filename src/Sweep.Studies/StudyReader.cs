using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Studies.Designs;
using Sweep.Studies.Designs.Cases;
using Sweep.Studies.Text;

namespace Sweep.Studies;

/// <summary>Reads a study file and checks all of it.</summary>
internal static class StudyReader
{
    /// <summary>How many points are put to the methods' checks in search of one that passes.</summary>
    private const int PointsChecked = 16;

    private static readonly Key<string> Name =
        new("name", Form.Text, "The study's name, and so its folder's.") { DefaultRule = "the file's name" };
    private static readonly Key<string> Description = new("description", Form.Text, "What the study asks.");
    private static readonly Key<string> Reference = new("reference", Form.Text, "Where the problem comes from.");
    private static readonly Key<TimeSpan> Timeout =
        new("timeout", Form.Text.Select(Duration.Parse), "The time allowed for one job: 30s, 10m, 12h.");

    private static readonly string[] ModelSections = ["problem", "method", "outputs"];

    /// <summary>The keys of a study file. The sections have readers of their own, so their form here is only a placeholder.</summary>
    public static readonly Key[] Keys =
    [
        Name, Description, Reference, Timeout,
        .. ModelSections.Concat(["parameters", "design", "where", "expect", "analysis"])
            .Select(name => new Key<string>(name, Form.Text, "")),
    ];

    /// <exception cref="StudyException">The file cannot be read, or the study has mistakes.</exception>
    public static Study Load(string path, MethodCatalogue catalogue, IReadOnlyList<string>? overrides = null)
    {
        var mistakes = new Mistakes();
        string? text = TextFile.Study.Read(path, (cause, mend) => mistakes.Add(default, cause, mend));
        return text is null ? throw new StudyException(path, mistakes.InFileOrder)
            : Read(
                new StudySource(path, text) { Folder = Path.GetDirectoryName(Path.GetFullPath(path))! },
                catalogue, overrides, onDisk: true);
    }

    /// <exception cref="StudyException">The study has mistakes.</exception>
    public static Study Read(StudySource source, MethodCatalogue catalogue, IReadOnlyList<string>? overrides = null, bool onDisk = false) =>
        Read(source, catalogue, overrides, onDisk, new Mistakes());

    /// <summary>See <see cref="Mistakes.ByFirstRules"/>.</summary>
    /// <exception cref="StudyException">The study has mistakes.</exception>
    public static Study ReadByFirstRules(StudySource source, MethodCatalogue catalogue) =>
        Read(source, catalogue, overrides: null, onDisk: false, new Mistakes { ByFirstRules = true });

    private static Study Read(
        StudySource source, MethodCatalogue catalogue, IReadOnlyList<string>? overrides, bool onDisk, Mistakes mistakes)
    {
        var document = YamlReader.Read(source.Text, mistakes);
        if (document is not (null or MappingNode))
        {
            mistakes.Add(document.Location, $"a study is a mapping of keys, but this is {document.Kind}", "Start with `parameters:`.");
        }

        var cases = new CasesSource(source, onDisk);
        if (document is MappingNode written && overrides is [_, ..])
        {
            var labels = new Lazy<HashSet<string>>(() =>
                DesignReader.LabelsIn(MappingForm.Match(written, Keys, "study", new Mistakes()), cases, catalogue));
            var overridden = Overrides.Apply(written, overrides, name => labels.Value.Contains(name), mistakes);
            (document, source) = (overridden, source with { Text = Overrides.Write(overridden, overrides) });
        }

        var study = document is MappingNode root ? Read(source, root, cases, catalogue, mistakes) : null;
        return study is not null && mistakes.Count == 0 ? study
            : throw new StudyException(
                source.Path, [.. mistakes.InFileOrder.Select(mistake => Overrides.Attribute(mistake, overrides ?? []))]);
    }

    private static Study? Read(StudySource source, MappingNode root, CasesSource cases, MethodCatalogue catalogue, Mistakes mistakes)
    {
        var sections = MappingForm.Match(root, Keys, "study", mistakes);
        var design = DesignReader.Read(sections, cases, catalogue, mistakes);
        if (design is { Kind: DesignKind.Cases, Spare.RowCount: 0 })
        {
            // Without the file's columns, each of their names would be reported as unknown.
            return null;
        }

        var reading = new Reading([.. design.Parameters.All.Select(definition => definition.Parameter)], mistakes)
        {
            StudyFolder = source.Folder,
            Declarations = design.Parameters.All.ToDictionary(definition => definition.Name, definition => definition.Location),
        };
        T? Optional<T>(Key<T> key) => sections.TryGetValue(key.Name, out var entry) && !entry.Value.IsEmpty
            && reading.Below(key.Name, () => key.UntypedForm.ReadUntyped(entry.Value, reading)) is Swept<T> read
            ? read.At(ParameterValues.None)
            : default;

        var (name, description, reference, timeout) = (Optional(Name), Optional(Description), Optional(Reference), Optional(Timeout));
        var modelSource = new MappingNode([.. ModelSections.Where(sections.ContainsKey).Select(key => sections[key] with { Key = key })]);
        var model = ModelReader.Read(modelSource, reading, catalogue);
        model?.Carried = design.SpareBeside(model.Schema);
        reading.UsedParameters.UnionWith(design.Conditioned);
        if (mistakes.Count == 0 && model is { Methods.Count: 0, OutputColumns.Count: 0 })
        {
            mistakes.Add(root.Location, "the study has nothing to compute", "Add `problem` and `method`, or `outputs`.");
            return null;
        }

        if (mistakes.Count == 0)
        {
            ModelCheck.Run(model!, design.Sample(PointsChecked), reading, catalogue);
        }

        // Without a model the columns are unknown, and so is whether these two sections name the right ones.
        var study = model is null ? null : new Study
        {
            Source = source with { Cases = cases.Text },
            Name = string.IsNullOrWhiteSpace(name) ? Path.GetFileNameWithoutExtension(source.Path) : name.Trim(),
            Description = description?.Trim() ?? "",
            Reference = reference?.Trim() ?? "",
            Design = design,
            Model = model,
            Expectations = Expectation.ReadAll(sections.GetValueOrDefault("expect"), ColumnsOf(model), reading),
            Analysis = AnalysisRequest.Read(sections.GetValueOrDefault("analysis"), model.OutputColumns, design, reading),
            Timeout = timeout > TimeSpan.Zero ? timeout : null,
            Warnings = [.. mistakes.Warnings.Select(warning => StudyException.Describe(source.Path, warning))],
        };
        UnusedParameters.Report(root, design.Parameters, reading, catalogue);
        return study;
    }

    /// <summary>The columns of the results, as a formula sees them.</summary>
    public static FormulaScope ColumnsOf(Model model) => new(
    [
        .. model.Schema.Select(column => model.Parameters.FirstOrDefault(parameter => parameter.Name == column.Name)
            ?? new Parameter(column.Name, column.Type, column == ResultColumns.Status ? JobStatus.All : [])),
    ]);
}
