using Sweep.Cli.Presentation;
using Sweep.Studies;

namespace Sweep.Cli.Commands;

internal sealed class SchemaCommand : SweepCommand
{
    private readonly MethodOptions methods = new();

    public SchemaCommand()
        : base("schema", "Prints the JSON Schema of study files, with which an editor completes and checks them.") => Add(methods.All);

    protected override Task<int> RunAsync(Call call)
    {
        Terminal.Json(StudySchema.For(methods.Catalogue(call)));
        return Task.FromResult(ExitCode.AllWell);
    }
}
