using Sweep.Modeling.Methods;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Cli.Commands;

/// <summary>Finds and reads the studies that a command line names.</summary>
internal static class StudyFiles
{
    /// <summary>Reads them all before any runs, so that a slip in the last does not show only in the morning.</summary>
    /// <exception cref="UsageException">With the mistakes of every study.</exception>
    public static List<Study> Load(IEnumerable<string> paths, Func<string, Study> read)
    {
        var (studies, errors) = (new List<Study>(), new List<string>());
        foreach (string path in paths.SelectMany(Expand).DistinctBy(path => path == "" ? path : Path.GetFullPath(path)))
        {
            try
            {
                studies.Add(read(path));
            }
            catch (StudyException mistakes)
            {
                errors.Add(mistakes.Message);
            }
        }

        errors.AddRange(studies.GroupBy(study => ResultsFolder.NameFor(study.Name), StringComparer.OrdinalIgnoreCase)
            .Where(twins => twins.Count() > 1)
            .Select(twins => $"{string.Join(" and ", twins.Select(study => study.Source.Path))} are both named `{twins.Key}`, and would share a folder. Change a `name`."));
        return errors.Count == 0 ? studies : throw new UsageException(string.Join('\n', errors));
    }

    public static List<Study> Load(IEnumerable<string> paths, MethodCatalogue catalogue) => Load(paths, path => StudyReader.Load(path, catalogue));

    private static IEnumerable<string> Expand(string path) =>
        !Directory.Exists(path) ? [path]
        : Below(path).ToList() is [_, ..] found ? found
        : throw new UsageException($"{path} holds no study. Studies end in .yaml, .yml or .json.");

    /// <summary>A results folder keeps a copy of its study, which is not one more to run; and links may lead in a circle.</summary>
    private static IEnumerable<string> Below(string folder) => Directory.GetFiles(folder)
        .Where(file => Path.GetExtension(file).ToLowerInvariant() is ".yaml" or ".yml" or ".json" && !IsHidden(file) && !file.EndsWith("schema.json", StringComparison.Ordinal))
        .Order(StringComparer.Ordinal)
        .Concat(ResultsFolder.FoldersIn(folder)
            .Where(inner => !IsHidden(inner) && !Directory.Exists(new ResultsFolder(inner).Private) && new DirectoryInfo(inner).LinkTarget is null)
            .SelectMany(Below));

    private static bool IsHidden(string path) => Path.GetFileName(path).StartsWith('.');
}
