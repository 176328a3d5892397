namespace Sweep.Modeling;

/// <summary>
/// A refusal of the user's input. When no parameter value could mend it, the study is refused before anything runs;
/// otherwise the job becomes a <c>failed</c> row with this message, and the study goes on.
/// </summary>
/// <param name="cause">What is wrong, starting in lower case, without a full stop: "hole 2 crosses the outer boundary".</param>
/// <param name="mend">What to do, as a sentence: "Move the hole or make it smaller."</param>
public sealed class ProblemException(string cause, string mend) : Exception($"{cause}. {mend}".TrimEnd())
{
    /// <summary>What is wrong.</summary>
    public string Cause { get; } = cause;

    /// <summary>What to do about it.</summary>
    public string Mend { get; } = mend;

    /// <summary>The key of the study file to point at, such as <c>holes</c>.</summary>
    public string? Subject { get; init; }

    /// <summary>
    /// The keys whose values alone decide this fault: it is final unless a parameter stands below one of them. Empty means that no
    /// number matters, as when a method takes only circles. Null, the default, blames every parameter that the job has read so far.
    /// </summary>
    public IReadOnlyCollection<string>? DecidedBy { get; init; }
}
