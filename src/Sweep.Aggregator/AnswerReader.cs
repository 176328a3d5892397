using Sweep.Messaging;
using Sweep.Modeling.Tables;
using Sweep.Studies;

namespace Sweep.Aggregator;

/// <summary>Reads the rows of an answer, and trusts none of it.</summary>
internal static class AnswerReader
{
    /// <exception cref="InvalidDataException">The rows are not rows of this study.</exception>
    public static ResultSet Read(BatchAnswer answer, Study study)
    {
        var model = study.Model;
        if (answer.Results is null)
        {
            return new ResultSet(Table.OfNulls(model.AnswerSchema, 0));
        }

        var results = TableCodec.Decode(answer.Results, model.AnswerSchema, model.SeriesSchemas);
        double[] jobs = results.Rows.Jobs;
        var answered = results.Series.Count == 0 ? [] : jobs.ToHashSet();
        bool sound = double.IsFinite(answer.Seconds)
            && Array.TrueForAll(jobs, job => double.IsInteger(job) && job >= 0 && job < study.Design.Count)
            && Array.TrueForAll(
                results.Rows[ResultColumns.Status.Name].Texts, status => status == JobStatus.Ok || JobStatus.All.Contains(status))
            && results.Series.Values.All(series => Array.TrueForAll(series.Jobs, answered.Contains));
        return sound ? results : throw new InvalidDataException("The answer has jobs or a status that the study cannot have.");
    }
}
