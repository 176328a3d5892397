using System.Globalization;

namespace Sweep.Testing;

/// <summary>
/// The plugin in tests/Sweep.TestPlugin. Its method <c>trial</c> takes <c>x</c>, <c>seconds</c>, <c>wake</c>, <c>kill</c>,
/// <c>samples</c> and <c>log</c>, and reports <c>square</c>, <c>edition</c> and the series <c>wave</c>.
/// </summary>
public static class TrialPlugin
{
    /// <summary>The environment variable that sets the method's revision, which is 1 without it.</summary>
    public const string RevisionVariable = "TRIAL_REVISION";

    /// <summary>With this environment variable set, jobs neither sleep, kill nor leave marks, yet keep their keys.</summary>
    public const string QuietVariable = "TRIAL_QUIET";

    /// <summary>The file to give to <c>--plugin</c>.</summary>
    public static string File => Repository.Plugin;

    /// <summary>The attempts that have left a mark in a <c>log</c> folder so far, in no order.</summary>
    public static (double X, int Process)[] Attempts(string log) => !Directory.Exists(log) ? [] :
    [
        .. new DirectoryInfo(log).GetFiles().Select(mark => mark.Name.Split('_'))
            .Select(words => (double.Parse(words[0], CultureInfo.InvariantCulture), int.Parse(words[1], CultureInfo.InvariantCulture))),
    ];
}
