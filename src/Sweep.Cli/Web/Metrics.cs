using System.Globalization;
using System.Text;
using Sweep.Coordinator;
using Sweep.Messaging;

namespace Sweep.Cli.Web;

/// <summary>Prometheus's text format. All are gauges, since <c>--fresh</c> and <c>--retry-failed</c> take counts back.</summary>
internal static class Metrics
{
    public const string ContentType = "text/plain; version=0.0.4; charset=utf-8";

    public static string Write(bool hearsBroker, IReadOnlyList<StudyProgress> studies, IReadOnlyList<HeardWorker> workers)
    {
        var text = new StringBuilder();
        void Gauge(string name, string help, params IEnumerable<(string Labels, double Value)> samples)
        {
            text.Append(CultureInfo.InvariantCulture, $"# HELP sweep_{name} {help}\n# TYPE sweep_{name} gauge\n");
            foreach (var (labels, value) in samples)
            {
                text.Append(CultureInfo.InvariantCulture, $"sweep_{name}{labels} {value}\n");
            }
        }

        void ForStudies(string name, string help, Func<StudyProgress, double> value) =>
            Gauge(name, help, studies.Select(study => ($"{{study={Quote(study.Name)}}}", value(study))));

        Gauge("broker_up", "1 while the aggregator hears the broker.", ("", hearsBroker ? 1 : 0));
        Gauge("workers", "Workers heard of late.", ("", workers.Count));
        Gauge("slots", "Their slots.", ("", workers.Sum(worker => worker.Pulse.Slots)));
        ForStudies("study_jobs", "Jobs in the study.", study => study.Jobs);
        ForStudies("study_jobs_done", "Jobs that have a row.", study => study.Done);
        ForStudies("study_jobs_failed", "Rows that are not ok.", study => study.Failed);
        ForStudies(
            "study_jobs_per_second", "The recent rate; 0 unless running.", study => study.State == StudyState.Running ? study.Rate : 0);
        Gauge(
            "study_state",
            "1 for the state that the study is in.",
            from study in studies
            from state in Enum.GetValues<StudyState>()
            select ($"{{study={Quote(study.Name)},state={Quote(state.ToString().ToLowerInvariant())}}}", study.State == state ? 1.0 : 0));
        return text.ToString();
    }

    private static string Quote(string label) =>
        $"\"{new StringBuilder(label).Replace("\\", @"\\").Replace("\"", "\\\"").Replace("\n", @"\n")}\"";
}
