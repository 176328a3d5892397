using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Sweep.Cli.Commands;

/// <summary>Ends the help of every command with examples.</summary>
internal sealed class Examples(HelpAction help) : SynchronousCommandLineAction
{
    private const string Broker = "--broker amqp://sweep@broker.example.org/sweep --password-file ~/.sweep-password";

    private static readonly string[] FirstSteps = ["new laplace > study.yaml", "run study.yaml", "run --help"];

    private static readonly Dictionary<string, string[]> ByCommand = new()
    {
        ["run"] =
        [
            "run study.yaml", "run study.yaml --limit 10", "run study.yaml --set points=128 --out results/fine", "run studies --slots 4",
            $"run study.yaml {Broker}",
        ],
        ["check"] = ["check study.yaml", "check study.yaml --json"],
        ["methods"] = ["methods", "methods mfs", "methods --json"],
        ["new"] = ["new laplace > study.yaml", "new command > study.yaml"],
        ["show"] = ["show results/study --sort max_error --limit 5", "show results/study --where 'status != \"ok\"' --columns job,message"],
        ["export"] = ["export results/study --format csv --out rows.csv", "export results/study --format json --series elevation"],
        ["analyze"] = ["analyze results/study", "analyze results/study --json"],
        ["report"] = ["report results/study"],
        ["schema"] = ["schema > sweep.schema.json"],
        ["worker"] = [$"worker {Broker}", "worker --slots 8 --idle-exit 5m   # with SWEEP_BROKER set"],
        ["aggregator"] = [$"aggregator --root results {Broker}", "aggregator --root results --listen 9000   # with SWEEP_BROKER set"],
        ["submit"] = [$"submit study.yaml {Broker}", "submit study.yaml --wait   # with SWEEP_BROKER set"],
        ["status"] = [$"status {Broker}", "status --json   # with SWEEP_BROKER set"],
        ["cancel"] = [$"cancel source-distance {Broker}"],
    };

    /// <summary>Asking for help is no mistake, even where an argument is missing.</summary>
    public override bool ClearsParseErrors => true;

    public static void AddTo(Command root) => root.Options.Add(new HelpOption { Action = new Examples(new HelpAction()) });

    public override int Invoke(ParseResult parseResult)
    {
        int code = help.Invoke(parseResult);
        Console.WriteLine("Examples:");
        foreach (string example in ByCommand.GetValueOrDefault(parseResult.CommandResult.Command.Name, FirstSteps))
        {
            Console.WriteLine($"  sweep {example}");
        }

        return code;
    }
}
