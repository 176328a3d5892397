using System.CommandLine;
using Sweep.Cli.Hosting;
using Sweep.Core;
using Sweep.Modeling;
using Sweep.Modeling.Methods;
using Sweep.Worker.Programs;

namespace Sweep.Cli.Commands;

/// <summary>The options that say which methods this process has.</summary>
internal sealed class MethodOptions
{
    private readonly Option<string[]> plugins = new("--plugin")
    {
        Description = "An assembly with methods of your own. Give it again for several, and to every role.",
        HelpName = "DLL",
    };

    public IEnumerable<Option> All => [plugins];

    /// <param name="call">The command line.</param>
    /// <param name="launcher">Given only where the user allows programs to run.</param>
    public MethodCatalogue Catalogue(Call call, ProgramLauncher? launcher = null)
    {
        var added = (call.Get(plugins) ?? []).Distinct().SelectMany(Plugin.Load);
        Method[] methods = [.. BuiltInMethods.All, new CommandMethod(launcher), .. added];
        if (methods.GroupBy(method => Spelling.Normalize(method.ToString())).FirstOrDefault(twins => twins.Count() > 1) is { } twins)
        {
            throw new UsageException($"two methods are named `{twins.First()}`. Rename the one in the plugin.");
        }

        var equations = methods.Select(method => method.Equation).OfType<Equation>().Distinct();
        return equations.GroupBy(equation => Spelling.Normalize(equation.Name)).FirstOrDefault(same => same.Count() > 1) is { } same
            ? throw new UsageException(
                $"two equations are named `{same.Key}`. A plugin's methods must share one Equation object for each name.")
            : new MethodCatalogue(methods);
    }
}
