using Sweep.Studies.Text;

namespace Sweep.Studies.Designs.Cases;

/// <summary>Finds the text of a study's cases file. Only a study that was loaded from this machine's disk may look there.</summary>
internal sealed class CasesSource(StudySource study, bool onDisk)
{
    /// <summary>The text, once it is found.</summary>
    public string? Text { get; private set; } = study.Cases;

    /// <summary>The file's path for messages, and its text or null after a mistake.</summary>
    public (string Path, string? Text) Open(string file, Action<string, string, string> report)
    {
        string folder = Path.GetDirectoryName(study.Path) ?? "";
        bool Has(string name) => Path.Exists(Path.Combine(folder, name));

        // A results folder has its own copy, wherever the original was.
        bool isStored = onDisk && Path.GetFileName(study.Path) == "study.yaml" && Has("cases.csv")
            && (Has(".sweep") || Has("results.parquet"));
        string path = Path.Combine(folder, isStored ? "cases.csv" : file.Replace('\\', '/'));
        if (Text is null && onDisk)
        {
            Text = TextFile.Cases.Read(path, (cause, mend) => report(path, cause, mend));
        }
        else if (Text is null)
        {
            report(path, "it did not come with the study", "Submit the study from its file.");
        }

        return (path, Text);
    }
}
