using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Modeling.Models;

/// <summary>Reads the <c>problem</c>, <c>method</c> and <c>outputs</c> of a study against the declarations of the methods.</summary>
internal static class ModelReader
{
    /// <summary>The model, or null after mistakes, which are then in <paramref name="reading"/>.</summary>
    public static Model? Read(MappingNode source, Reading reading, MethodCatalogue catalogue)
    {
        int before = reading.Mistakes.Count;
        var (methods, methodParameter) = MethodReader.Read(source.Find("problem"), source.Find("method"), reading, catalogue);
        bool methodsAreSound = reading.Mistakes.Count == before;

        var outputs = MergeOutputs(methods.Values, reading);
        Parameter[] known = [.. reading.Parameters, .. outputs.Select(output => new Parameter(output.Name, output.Type, []))];
        var derived = DerivedOutputs.Read(source.Find("outputs"), known, reading, checkNames: methodsAreSound);
        return reading.Mistakes.Count > before ? null : new Model
        {
            Parameters = reading.Parameters,
            ReadWordByWord = reading.ReadWordByWord,
            Source = source,
            Methods = methods,
            MethodParameter = methodParameter,
            MethodOutputs = outputs,
            Derived = derived,
            SeriesSchemas = MergeSeries(methods.Values),
        };
    }

    private static List<Output> MergeOutputs(IEnumerable<PreparedMethod> methods, Reading reading)
    {
        var merged = new List<Output>();
        foreach (var prepared in methods)
        {
            var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
            foreach (var output in prepared.Outputs)
            {
                var twin = reading.Parameters
                    .FirstOrDefault(parameter => parameter.Name.Equals(output.Name, StringComparison.OrdinalIgnoreCase));
                if (!names.Add(output.Name) || ResultColumns.IsReserved(output.Name))
                {
                    reading.Mistakes.Add(
                        prepared.Written.Location, $"two columns would be named `{output.Name}`", "Rename a probe or an output.");
                }
                else if (twin is null && !merged.Exists(other => other.Name == output.Name))
                {
                    merged.Add(output);
                }
                else if (twin is not null && !prepared.Method.Settings.Any(setting => setting.Matches(twin.Name)))
                {
                    reading.Mistakes.Add(
                        reading.Declarations.GetValueOrDefault(twin.Name),
                        $"the parameter `{twin.Name}` is named like a column of `{prepared.Method.Name}` "
                        + $"(line {prepared.Written.Location.Line})",
                        "Rename the parameter.");
                }
            }

            var byName = prepared.Series.GroupBy(series => series.Name, StringComparer.OrdinalIgnoreCase);
            foreach (var twins in byName.Where(group => group.Count() > 1))
            {
                reading.Mistakes.Add(prepared.Written.Location, $"two series would be named `{twins.Key}`", "Rename the field.");
            }
        }

        return merged;
    }

    private static Dictionary<string, IReadOnlyList<ColumnInfo>> MergeSeries(IEnumerable<PreparedMethod> methods) => methods
        .SelectMany(prepared => prepared.Series)
        .GroupBy(series => series.Name)
        .ToDictionary(
            group => group.Key,
            IReadOnlyList<ColumnInfo> (group) =>
                [
                    ResultColumns.Job,
                    .. group.SelectMany(series => series.Columns).Distinct().Select(name => new ColumnInfo(name, ColumnType.Real)),
                ]);
}
