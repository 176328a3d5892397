using System.CommandLine;
using System.Text.Json.Nodes;
using Sweep.Cli.Presentation;
using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Methods;

namespace Sweep.Cli.Commands;

internal sealed class MethodsCommand : SweepCommand
{
    private readonly Argument<string?> name = new("NAME")
    {
        Description = "A method, an equation, or equation/method.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> json = new("--json") { Description = "Print a JSON list." };
    private readonly MethodOptions plugins = new();

    public MethodsCommand()
        : base("methods", "Lists the methods; with a name, gives their keys, settings, defaults and outputs.") =>
        Add([name, json, .. plugins.All]);

    protected override Task<int> RunAsync(Call call)
    {
        var all = plugins.Catalogue(call).Methods;
        string? wanted = call.Get(name);
        bool IsWanted(string known) => wanted is null || Spelling.Normalize(known) == Spelling.Normalize(wanted);
        Method[] methods =
            [.. all.GroupBy(method => method.Equation).SelectMany(kin => kin).Where(method => NamesOf(method).Any(IsWanted))];
        if (methods.Length == 0 && wanted is not null)
        {
            string[] known = [.. all.SelectMany(NamesOf).Where(known => !known.Contains('/', StringComparison.Ordinal)).Distinct()];
            throw new UsageException($"no method or equation is named {Prose.Quote(wanted)}. {new Mistakes().Suggest(wanted, known)}");
        }

        if (call.Get(json))
        {
            Terminal.Json(new JsonArray([.. methods.Select(MethodsView.ToJson)]));
        }
        else if (wanted is null)
        {
            MethodsView.PrintList(methods);
        }
        else
        {
            Array.ForEach(methods, MethodsView.PrintOne);
        }

        return Task.FromResult(ExitCode.AllWell);
    }

    private static IEnumerable<string> NamesOf(Method method) => [method.Name, method.Equation?.Name ?? method.Name, method.ToString()];
}
