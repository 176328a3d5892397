using System.CommandLine;
using Sweep.Modeling;

namespace Sweep.Cli.Commands;

internal sealed class NewCommand : SweepCommand
{
    private const string Prefix = "Starters/";

    private readonly Argument<string?> equation = new("EQUATION")
    {
        Description = "An equation; `command` for your own program; or `formulas` for outputs alone.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public NewCommand()
        : base("new", "Prints a commented study that runs as it is: sweep new laplace > study.yaml") => Add(equation);

    protected override async Task<int> RunAsync(Call call)
    {
        var assembly = typeof(NewCommand).Assembly;
        string[] names =
        [
            .. assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
                .Select(name => name[Prefix.Length..]).Order(StringComparer.Ordinal),
        ];
        string wanted = call.Get(equation) ?? "";
        if (Array.Find(names, name => Spelling.Normalize(name) == Spelling.Normalize(wanted)) is not { } found)
        {
            string cause = wanted == "" ? "no equation is named." : $"there is no starter for {Prose.Quote(wanted)}.";
            string guess = Spelling.Nearest(wanted, names) is { } nearest ? $" Did you mean `{nearest}`?" : "";
            throw new UsageException($"{cause}{guess} Choose from {Prose.List(names)}.");
        }

        using var starter = new StreamReader(assembly.GetManifestResourceStream(Prefix + found)!);
        Console.Write(await starter.ReadToEndAsync());
        return ExitCode.AllWell;
    }
}
