using System.Text.Json.Nodes;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Formulas;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Worker.Programs;

/// <summary>Sweeps the user's own program. Every role knows the method, but only a worker with a launcher runs it.</summary>
/// <param name="launcher">Null unless the user of this process gave <c>--allow-commands</c>.</param>
internal sealed class CommandMethod(ProgramLauncher? launcher) : Method
{
    private static readonly Form<string> OutputName = Form.Text.Select(name => Formula.IsName(name) ? name
        : throw new ProblemException($"{Prose.Quote(name)} cannot name an output", PlainName.Mend));

    private static readonly Key<IReadOnlyList<string>> Run =
        new("run", Form.List(Form.Text, least: 1), "The program and its arguments; `{name}` stands for a parameter.") { Required = true };

    private static readonly Key<IReadOnlyList<string>> Numbers =
        new("outputs", Form.List(OutputName), "The numbers that it prints, as JSON or as `name = value` lines.") { Default = [] };

    private static readonly Key<IReadOnlyList<string>> Words =
        new("text_outputs", Form.List(OutputName), "The words that it prints.") { Default = [] };

    private static readonly Key<string> ProgramVersion =
        new("program_version", Form.Text, "Change this when the program changes, so that the old rows are retired.");

    public override string Name => "command";

    public override string Summary => "Runs your own program, in any language, once for each job. It needs --allow-commands.";

    public override IReadOnlyList<Key> Settings { get; } = [Run, Numbers, Words, ProgramVersion];

    public override IReadOnlyList<Output> Outputs { get; } =
    [
        new("<output>", "One column for each of `outputs`."),
        new("<text output>", "One column for each of `text_outputs`.", ColumnType.Text),
    ];

    internal override bool UsesEveryParameter => true;

    internal override bool IsDeterministic => false;

    internal override string? WhyNotHere =>
        launcher is null ? "it runs a program, which needs --allow-commands where the jobs are solved" : null;

    public override IEnumerable<Output> OutputsFor(Outline outline) => Columns(outline.Texts(Numbers), outline.Texts(Words));

    public override void Check(Job job) => ArgumentTemplate.Check(job.Settings.Get(Run), [.. job.Parameters.Keys]);

    public override void Solve(Job job)
    {
        var allowed = launcher ?? throw new ProblemException(WhyNotHere!, "");
        var command = job.Settings.Get(Run).Select(argument => ArgumentTemplate.Fill(argument, job.Parameters, job.StudyFolder));
        var input = new JsonObject(job.Declared.Select(each => KeyValuePair.Create(each.Name, ToJson(each, job.Parameters[each.Name]))));
        Output[] outputs = [.. Columns(job.Settings.Get(Numbers), job.Settings.Get(Words))];
        var printed = allowed.Run([.. command], input.ToJsonString() + "\n", outputs.Select(output => output.Name), job);
        foreach (var output in outputs)
        {
            if (!printed.TryGetValue(output.Name, out string? text))
            {
                job.Warn($"the program printed no `{output.Name}`");
            }
            else if (output.Type == ColumnType.Text)
            {
                job.Report(output, text);
            }
            else
            {
                job.Report(output, PrintedValues.Number(text) ?? throw new ProblemException(
                    $"the program printed {Prose.Quote(text)} for `{output.Name}`, which is no number",
                    "Print a number alone, or list it under `text_outputs`."));
            }
        }
    }

    private static IEnumerable<Output> Columns(IEnumerable<string> numbers, IEnumerable<string> words) =>
    [
        .. numbers.Select(name => new Output(name, "Printed by the program.")),
        .. words.Select(name => new Output(name, "Printed by the program.", ColumnType.Text)),
    ];

    private static JsonNode? ToJson(Parameter parameter, Value value) =>
        value.IsWord && !parameter.HoldsLongIntegers ? JsonValue.Create(value.Word)
        : value.IsWord || double.IsFinite(value.Number) ? JsonNode.Parse(ArgumentTemplate.Text(value))
        : null;
}
