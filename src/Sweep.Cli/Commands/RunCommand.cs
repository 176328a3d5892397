using System.CommandLine;
using Sweep.Cli.Hosting;
using Sweep.Cli.Presentation;
using Sweep.Messaging;
using Sweep.Modeling;
using Sweep.Results;

namespace Sweep.Cli.Commands;

internal sealed class RunCommand : SweepCommand
{
    private readonly Argument<string[]> paths = new("STUDY") { Description = "Study files, or folders of them.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> output = new("--out")
    {
        Description = "The results folder; with several studies, it holds a folder for each. Default: results/<name>.",
        HelpName = "DIR",
    };

    private readonly StartOptions start = new();
    private readonly SolverOptions solver = new();
    private readonly BrokerOptions broker = new(TimeSpan.Zero);
    private readonly MethodOptions methods = new();

    public RunCommand()
        : base("run", "Runs studies, here or with the workers on a broker. Run again, it solves only what is missing.") =>
        Add([paths, output, .. solver.All, .. start.All, .. methods.All, .. broker.All, .. LogOptions]);

    protected override bool StopsInOrder => true;

    protected override async Task<int> RunAsync(Call call)
    {
        string[] named = call.Get(paths);
        if (named.FirstOrDefault(path => path.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(path)) is { } stray)
        {
            string? nearest = Spelling.Nearest(stray, Options.Select(option => option.Name));
            throw new UsageException($"unknown option {Prose.Quote(stray)}. {(nearest is null ? "See `sweep run --help`." : $"Did you mean `{nearest}`?")}");
        }

        var catalogue = methods.Catalogue(call);
        var (address, workerOptions, mode) = (broker.Find(call), solver.Read(call), start.Read(call));
        string? root = call.Get(output) is "" ? throw new UsageException("--out is empty. Name a folder.") : call.Get(output);

        // The bus takes about as long to start as the studies do to read.
        var starting = Task.Run(() => SweepBus.StartAsync(address, broker.Patience(call), call.Log, call.Interrupt));
        var studies = StudyFiles.Load(named, catalogue);
        await using var bus = await starting;

        bool several = named.Length > 1 || Directory.Exists(named[0]);
        var runner = new StudyRunner(bus, address is null ? (catalogue, workerOptions) : null, call.Log);
        var codes = new List<int>();
        foreach (var study in studies.TakeWhile(_ => codes.LastOrDefault() < ExitCode.Trouble))
        {
            if (codes.Count > 0)
            {
                Terminal.Line();
            }

            string folder = root is not null && !several ? root : Path.Combine(root ?? "results", ResultsFolder.NameFor(study.Name));
            codes.Add(await runner.RunAsync(study, new ResultsFolder(folder), mode, call.Interrupt));
        }

        if (studies.Count > 1)
        {
            string[] unwell = [.. studies.Zip(codes).Where(pair => pair.Second != ExitCode.AllWell).Select(pair => pair.First.Name)];
            Terminal.Line();
            Terminal.Heading($"{codes.Count - unwell.Length} of {studies.Count} studies passed{(unwell.Length > 0 ? $"; not {Prose.List(unwell)}" : "")}.");
        }

        return codes.Max();
    }
}
