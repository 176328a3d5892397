using System.Diagnostics;
using Serilog;
using Sweep.Messaging;
using Sweep.Modeling;

namespace Sweep.Cli.Presentation;

/// <summary>Shows a study's progress: a bar on a terminal, and elsewhere plain lines that grow rarer as the run goes on.</summary>
/// <param name="log">Takes each new reason why the study is not moving.</param>
internal sealed class ProgressView(ILogger log) : IDisposable
{
    private const int BarWidth = 20;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan nextLine;
    private string? note;

    /// <summary>"120/400 jobs (30%), 35 jobs/s, 8 s left, 2 failed".</summary>
    public static string Describe(StudyProgress study)
    {
        string counts = FormattableString.Invariant(
            $"{study.Done:N0}/{study.Jobs:N0} jobs ({Math.Floor(100.0 * study.Done / study.Jobs)}%)");
        string pace = study.TimeLeft is { } left ? $", {Rate(study.Rate)}, {Left(left)} left" : "";
        string state = study.State == StudyState.Running ? "" : $", {study.StateName}";
        return FormattableString.Invariant($"{counts}{pace}, {study.Failed:N0} failed{state}");
    }

    public static string Left(TimeSpan left) => Duration.Format(TimeSpan.FromSeconds(Math.Ceiling(left.TotalSeconds)));

    public static string Rate(double perSecond) => FormattableString.Invariant(perSecond switch
    {
        >= 10 => $"{perSecond:N0} jobs/s",
        >= 0.5 => $"{perSecond:0.0} jobs/s",
        >= 0.01 => $"{perSecond * 60:0.0} jobs/min",
        _ => (FormattableString)$"{perSecond * 3600:0.0} jobs/h",
    });

    public void Update(StudyProgress study)
    {
        if (study.Note != note && (note = study.Note) is not null && study.State != StudyState.Broken)
        {
            log.Warning("{Study:l}: {Note:l}", study.Name, note);
        }

        if (StatusLine.IsLive)
        {
            int filled = (int)(BarWidth * study.Done / study.Jobs);
            StatusLine.Show($"{new string('█', filled)}{new string('░', BarWidth - filled)} {Describe(study)}");
        }
        else if (study.IsOver || (clock.Elapsed >= nextLine && study.State != StudyState.Preparing))
        {
            nextLine = clock.Elapsed + TimeSpan.FromSeconds(Math.Clamp(clock.Elapsed.TotalSeconds / 10, 1, 60));
            StatusLine.Say("information", $"{study.Name}: {Describe(study)}", [new("study", study.Name)]);
        }
    }

    public void Dispose()
    {
        if (StatusLine.IsLive)
        {
            StatusLine.Show("");
        }
    }
}
