using Sweep.Modeling.Methods;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Analysis;

/// <summary>A results folder, finished or not, with the study that its rows belong to.</summary>
internal sealed record StoredStudy(Study Study, StoredResults Results)
{
    /// <exception cref="StoreException">The folder holds no results, or its study cannot be read with these methods.</exception>
    public static async Task<StoredStudy> LoadAsync(ResultsFolder folder, MethodCatalogue catalogue)
    {
        var results = await StoredResults.OpenAsync(folder);
        var source = new StudySource(results.Footer.Name + ".yaml", results.Footer.StudyText)
        {
            Folder = Path.GetFullPath(folder.Root),
            Cases = File.Exists(folder.Cases) ? await File.ReadAllTextAsync(folder.Cases) : null,
        };
        try
        {
            var study = StudyReader.Read(source, catalogue);
            var gained = study.Model.Schema.Except(results.Schema).ToList();
            bool fits = study.Design.Count == results.Footer.Jobs && gained.TrueForAll(column =>
                study.Model.MethodOutputs.Any(output => output.Name == column.Name) && results.Schema.All(old => old.Name != column.Name));
            return fits ? new StoredStudy(study, results.With(gained))
                : throw new WrongFolderException(
                    $"The rows in {folder.Root} do not match their study as it reads now. Run the study again.");
        }
        catch (StudyException mistakes)
        {
            throw new WrongFolderException(
                $"The study in {folder.Root} cannot be read here. If its method is from a plugin, give `--plugin DLL` as for `sweep run`.\n"
                + mistakes.Message);
        }
    }
}
