using System.CommandLine;
using Sweep.Modeling;
using Sweep.Modeling.Methods;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Cli.Commands;

/// <summary>The arguments that name studies, and the reading of them.</summary>
internal sealed class StudyFiles
{
    private readonly Argument<string[]> paths = new("STUDY")
    {
        Description = "Study files, or folders of them.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string[]> overrides = new("--set")
    {
        Description = "Give a parameter another value, list or range: --set points=64, --set 'points=[32, 64]'. Give it again for several.",
        HelpName = "NAME=VALUE",
    };

    public IEnumerable<Symbol> All => [paths, overrides];

    public static bool HasStudyEnding(string path) => Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" or ".json";

    /// <summary>Whether <c>--set</c> gives some parameters other values.</summary>
    public bool AreOverridden(Call call) => call.Get(overrides) is [_, ..];

    /// <summary>Whether the command line may stand for more than one study, however many there turn out to be.</summary>
    public bool AreSeveral(Call call) => call.Get(paths) is not [var only] || Directory.Exists(only);

    /// <summary>Reads them all before any runs, so that a slip in the last does not show only in the morning.</summary>
    /// <exception cref="UsageException">With the mistakes of every study.</exception>
    public List<Study> Load(Call call, MethodCatalogue catalogue)
    {
        // The parser takes any unknown option for one more path.
        if (call.Get(paths).FirstOrDefault(path => path.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(path)) is { } stray)
        {
            var command = call.Parsed.CommandResult.Command;
            string mend = Spelling.Nearest(stray, command.Options.Select(option => option.Name)) is { } nearest
                ? $"Did you mean `{nearest}`?" : $"See `sweep {command.Name} --help`.";
            throw new UsageException($"unknown option {Prose.Quote(stray.Split('=')[0])}. {mend}");
        }

        var (studies, errors) = (new List<Study>(), new List<string>());
        foreach (string path in call.Get(paths).SelectMany(Expand).DistinctBy(path => path == "" ? path : Path.GetFullPath(path)))
        {
            try
            {
                studies.Add(StudyReader.Load(path, catalogue, call.Get(overrides)));
            }
            catch (StudyException mistakes)
            {
                errors.Add(mistakes.Message);
            }
        }

        errors.AddRange(studies.GroupBy(study => ResultsFolder.NameFor(study.Name), StringComparer.OrdinalIgnoreCase)
            .Where(twins => twins.Count() > 1)
            .Select(twins => $"{string.Join(" and ", twins.Select(study => study.Source.Path))} are both named `{twins.Key}`, "
                + "and would share a folder. Change a `name`."));
        foreach (string warning in studies.SelectMany(study => study.Warnings))
        {
            call.Log.Warning("{Warning:l}", warning);
        }

        return errors.Count == 0 ? studies : throw new UsageException(string.Join('\n', errors));
    }

    private static IEnumerable<string> Expand(string path) =>
        !Directory.Exists(path) ? [path]
        : Below(path).ToList() is [_, ..] found ? found
        : throw new UsageException($"{path} holds no study. Studies end in .yaml, .yml or .json.");

    /// <summary>A results folder keeps a copy of its study, which is not one more to run; and links may lead in a circle.</summary>
    private static IEnumerable<string> Below(string folder) => Directory.GetFiles(folder)
        .Where(HasStudyEnding)
        .Where(file => !IsHidden(file) && !file.EndsWith("schema.json", StringComparison.Ordinal))
        .Order(StringComparer.Ordinal)
        .Concat(ResultsFolder.FoldersIn(folder)
            .Where(inner => !IsHidden(inner) && !Directory.Exists(new ResultsFolder(inner).Private)
                && new DirectoryInfo(inner).LinkTarget is null)
            .SelectMany(Below));

    private static bool IsHidden(string path) => Path.GetFileName(path).StartsWith('.');
}
