using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Analysis;

/// <summary>A results folder, finished or not, with the study that its rows belong to.</summary>
internal sealed record StoredStudy(Study Study, StoredResults Results) : IDisposable
{
    /// <summary>Opens the folder as it is now, whatever a run does to it afterwards.</summary>
    /// <exception cref="StoreException">The folder holds no results, or its study cannot be read with these methods.</exception>
    public static async Task<StoredStudy> LoadAsync(ResultsFolder folder, MethodCatalogue catalogue, bool withSeries = false)
    {
        var (results, cases) = await StoredResults.SnapshotAsync(folder, async opened =>
        {
            foreach (string name in withSeries ? opened.SeriesNames : [])
            {
                await opened.SeriesFilesAsync(name);
            }

            return (opened, await opened.CasesAsync());
        });
        try
        {
            var study = Read(results, cases, catalogue);
            var gained = study.Model.Schema.Except(results.Schema).ToList();
            bool IsOfMethod(ColumnInfo column) =>
                study.Model.MethodOutputs.Any(output => output.Name == column.Name) && results.Schema.All(old => old.Name != column.Name);
            if (study.Design.Count != results.Footer.Jobs || !gained.TrueForAll(IsOfMethod))
            {
                throw new WrongFolderException($"The rows in {folder.Root} do not match their study as it reads now. Run the study again.");
            }

            results.Widen(gained);
            return new StoredStudy(study, results);
        }
        catch
        {
            results.Dispose();
            throw;
        }
    }

    public void Dispose() => Results.Dispose();

    private static Study Read(StoredResults results, string? cases, MethodCatalogue catalogue)
    {
        var source = new StudySource(results.Footer.Name + ".yaml", results.Footer.StudyText)
        {
            Folder = Path.GetFullPath(results.Folder.Root),
            Cases = cases,
        };
        try
        {
            return StudyReader.Read(source, catalogue);
        }
        catch (StudyException mistakes)
        {
            throw new WrongFolderException(
                $"The study in {results.Folder.Root} cannot be read here. "
                + $"If its method is from a plugin, give `--plugin DLL` as for `sweep run`.\n{mistakes.Message}");
        }
    }
}
