using Sweep.Modeling.Methods;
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
            results.Widen([.. study.Model.Schema.Except(results.Schema)]);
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
        StudyException? refusal = null;
        foreach (bool byFirstRules in new[] { false, true })
        {
            try
            {
                var study = byFirstRules ? StudyReader.ReadByFirstRules(source, catalogue) : StudyReader.Read(source, catalogue);
                if (Fits(study, results))
                {
                    return study;
                }
            }
            catch (StudyException mistakes) when (!byFirstRules)
            {
                refusal = mistakes;
            }
            catch (StudyException)
            {
                // What today's rules said of it is what the user can act on.
            }
        }

        throw new WrongFolderException(refusal is null
            ? $"The rows in {results.Folder.Root} do not match their study as it reads now. Run the study again."
            : $"The study in {results.Folder.Root} cannot be read here. "
                + $"If its method is from a plugin, give `--plugin DLL` as for `sweep run`.\n{refusal.Message}");
    }

    /// <summary>Whether the rows have all the study's columns, but for those that a method has gained since.</summary>
    private static bool Fits(Study study, StoredResults results) => study.Design.Count == results.Footer.Jobs
        && study.Model.Schema.Except(results.Schema).All(column =>
            study.Model.MethodOutputs.Any(output => output.Name == column.Name) && results.Schema.All(old => old.Name != column.Name));
}
