namespace Sweep.Modeling.Documents;

/// <summary>Something wrong in a user's file: where, why, and what to do about it.</summary>
/// <param name="Location">The place in the file.</param>
/// <param name="Cause">What is wrong.</param>
/// <param name="Mend">What to write instead.</param>
/// <param name="File">Another file that the study names, or null for the study file itself.</param>
internal sealed record Mistake(Location Location, string Cause, string Mend, string? File = null);

/// <summary>Collects mistakes, so that a user sees all of them at once.</summary>
internal sealed class Mistakes
{
    private const int MostKept = 100;
    private readonly List<Mistake> found = [];

    /// <summary>
    /// True to read a study as the first release did, which took every value that it could for a number. Only the study of rows that it
    /// stored is read so, since those rows must always open.
    /// </summary>
    public bool ByFirstRules { get; init; }

    /// <summary>What the user should know of a study that runs all the same.</summary>
    public List<Mistake> Warnings { get; } = [];

    /// <summary>How many were reported, repeats included; a reader compares it before and after a step.</summary>
    public int Count { get; private set; }

    public IReadOnlyList<Mistake> InFileOrder => [.. found.OrderBy(m => m.File is not null).ThenBy(m => m.Location.Line)];

    public void Add(Location location, string cause, string mend) => Add(new Mistake(location, cause, mend));

    public void Add(Mistake mistake)
    {
        Count++;
        if (found.Count < MostKept && !found.Contains(mistake))
        {
            found.Add(mistake);
        }
    }

    /// <summary>
    /// The mend for a name that is not known: the nearest that is, or else the list of them. Cheap once the list is full.
    /// </summary>
    public string Suggest(string written, IReadOnlyCollection<string> known, string none = "Remove it.") =>
        found.Count >= MostKept ? ""
        : Spelling.Nearest(written, known) is { } nearest ? $"Did you mean `{nearest}`?"
        : known.Count == 0 ? none
        : $"Use one of {Prose.List(known, "or")}.";
}
