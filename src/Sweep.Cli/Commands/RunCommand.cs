using System.CommandLine;
using Sweep.Cli.Hosting;
using Sweep.Cli.Presentation;
using Sweep.Messaging;
using Sweep.Modeling;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Cli.Commands;

internal sealed class RunCommand : SweepCommand
{
    private readonly StudyFiles files = new();

    private readonly Option<string> output = new("--out")
    {
        Description = "The results folder; with several studies, it holds a folder for each. Default: results/<name>.",
        HelpName = "DIR",
    };

    private readonly Option<long?> limit = new("--limit")
    {
        Description = "Solve only the first N jobs, and estimate the time for all.",
        HelpName = "N",
    };

    private readonly Option<bool> noReport = ReportCommand.SkipOption();
    private readonly StartOptions start = new();
    private readonly SolverOptions solver = new();
    private readonly BrokerOptions broker = new(TimeSpan.Zero);
    private readonly MethodOptions methods = new();

    public RunCommand()
        : base("run", "Runs studies, here or with the workers on a broker. Run again, it solves only what is missing.") =>
        Add([.. files.All, output, limit, noReport, .. solver.All, .. start.All, .. methods.All, .. broker.All, .. LogOptions]);

    protected override bool StopsInOrder => true;

    protected override async Task<int> RunAsync(Call call)
    {
        var (address, workerOptions, mode) = (broker.Find(call), solver.Read(call), start.Read(call, files));
        long? firstJobs = call.Get(limit) is < 1
            ? throw new UsageException("--limit takes a whole number of at least 1.")
            : call.Get(limit);
        string? root = call.Get(output) is "" ? throw new UsageException("--out is empty. Name a folder.") : call.Get(output);

        // The bus takes about as long to start as the studies do to read.
        Task<SweepBus> StartBus() => Task.Run(() => SweepBus.StartAsync(address, broker.Patience(call), call.Log, call.Interrupt));
        var firstBus = StartBus();
        var catalogue = methods.Catalogue(call, solver.Launcher(call, address));
        var studies = new Queue<Study>(files.Load(call, catalogue));
        if (address is null && studies.FirstOrDefault(study => study.Model.WhyNotHere is not null) is { } barred)
        {
            throw new UsageException($"{barred.Source.Path}: {barred.Model.WhyNotHere}. Give that option if you trust the study.");
        }

        // Nothing of a study outlives its turn. That includes the bus, which holds on to every endpoint that it has had.
        bool several = files.AreSeveral(call);
        var (names, codes) = (studies.Select(study => study.Name).ToList(), new List<int>());
        while (codes.LastOrDefault() < ExitCode.Trouble && studies.TryDequeue(out var study))
        {
            if (codes.Count > 0)
            {
                Terminal.Line();
            }

            await using var bus = await (codes.Count == 0 ? firstBus : StartBus());
            var runner = new StudyRunner(bus, address is null ? (catalogue, workerOptions) : null, call.Log)
            {
                Limit = firstJobs,
                WritesReport = !call.Get(noReport),
            };
            string folder = root is not null && !several ? root : Path.Combine(root ?? "results", ResultsFolder.NameFor(study.Name));
            codes.Add(await runner.RunAsync(study, new ResultsFolder(folder), mode, call.Interrupt));
        }

        if (names.Count > 1)
        {
            string[] unwell = [.. names.Zip(codes).Where(pair => pair.Second != ExitCode.AllWell).Select(pair => pair.First)];
            Terminal.Line();
            string exceptions = unwell.Length > 0 ? $"; not {Prose.List(unwell)}" : "";
            Terminal.Heading($"{codes.Count - unwell.Length} of {names.Count} studies passed{exceptions}.");
        }

        return codes.Max();
    }
}
