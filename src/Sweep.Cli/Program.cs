using System.CommandLine;
using Sweep.Cli;
using Sweep.Cli.Commands;
using Sweep.Modeling;

Console.OutputEncoding = new System.Text.UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

// A RootCommand would take its name from the assembly.
var root = new Command("sweep", "Sweep runs parameter studies of boundary-value problems, on this machine or on a cluster.")
{
    new RunCommand(),
    new CheckCommand(),
    new MethodsCommand(),
    new NewCommand(),
    new ShowCommand(),
    new ExportCommand(),
    new AnalyzeCommand(),
    new ReportCommand(),
    new SchemaCommand(),
    new WorkerCommand(),
    new AggregatorCommand(),
    new SubmitCommand(),
    new StatusCommand(),
    new CancelCommand(),
    new VersionOption(),
};
Examples.AddTo(root);

// A path may start with '@', so no argument names a file of further arguments.
var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Errors.Count > 0)
{
    foreach (var error in parsed.Errors)
    {
        Console.Error.WriteLine($"error: {Secrets.Hide(Prose.Printable(error.Message))}");
    }

    string command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
    string? nearest = command == "" ? Spelling.Nearest(args[0], root.Subcommands.Select(known => known.Name)) : null;
    Console.Error.WriteLine(nearest is null ? $"See `sweep {command}--help`." : $"Did you mean `sweep {nearest}`?");
    return ExitCode.BadUsage;
}

// The commands handle Ctrl-C themselves: they have results to store first.
return await parsed.InvokeAsync(new InvocationConfiguration { ProcessTerminationTimeout = null, EnableDefaultExceptionHandler = false });
