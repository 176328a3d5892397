using System.Globalization;

namespace Sweep.EndToEnd.Tests;

[Collection(SharedBroker.Name)]
public sealed class OwnSolverTests(SharedBroker broker) : ToolTest
{
    private const string Allow = "--allow-commands";

    [Fact]
    public async Task PythonExample_MeetsItsClosedForm()
    {
        var run = await RunAsync(0, "run", InRepository("docs/examples/pendulum.yaml"), Allow);

        run.ExpectOutput("12 ok", "1 of 1 passed");
    }

    [Fact]
    public async Task SamplePlugin_RunsAndIsTheOneInTheDocs()
    {
        string plugin = TrialPlugin.File
            .Replace("TestPlugin", "SamplePlugin", StringComparison.Ordinal)
            .Replace("TrialPlugin", "Cooling", StringComparison.Ordinal);
        var run = await RunAsync(0, "run", InRepository("tests/Sweep.SamplePlugin/cooling.yaml"), "--plugin", plugin);

        run.ExpectOutput("6 ok", "1 of 1 passed");
        string page = await File.ReadAllTextAsync(InRepository("docs/own-solvers.md"));
        string sample = await File.ReadAllTextAsync(InRepository("tests/Sweep.SamplePlugin/EulerMethod.cs"));
        Assert.Contains(sample, page, StringComparison.Ordinal);
        Assert.Contains(await File.ReadAllTextAsync(InRepository("docs/examples/pendulum.py")), page, StringComparison.Ordinal);
        (await RunAsync(2, "methods", "--plugin", InRepository("LICENSE"))).ExpectError("cannot be loaded");
    }

    [Fact]
    public async Task Values_ReachTheProgramAsTextAndEachJobHasItsOwnFolder()
    {
        Folder.Write("echo.sh", """
            test -z "$(ls)" && touch mine || exit 9
            printf 'said = %s\nfolder = %s\ninput = %s\nnumber = %s\n' "$1" "$PWD" "$(cat)" "$2"
            """);
        await RunStudyAsync(0, """
            parameters: {word: ["$(touch owned); `id` {x}", "two words"], x: 1/3, n: 1e15}
            method: {name: command, run: [sh, echo.sh, {word}, "{x}"], outputs: [number], text_outputs: [said, folder, input]}
            """, Allow);

        Stored().ExpectAll("said = word and number = x and input like '%\"n\":1000000000000000}'");
        Assert.Equal(2, Stored().Column<string>("folder").Distinct().Count(folder => !Directory.Exists(folder)));
    }

    [Fact]
    public async Task EachKindOfOutput_IsReadOrNamed()
    {
        Folder.Write("print.sh", """
            case $1 in
              json) printf 'noise\n{\n  "f": 2.5,\n  "other": [1]\n}\n' ;;
              fortran) echo ' f =   2.5D+00' ;;
              flood) yes | head -c 30000000; echo 'f = 2.5' ;;
              nan) echo '{"f": NaN}' ;;
              silent) ;;
              word) echo 'f = 2,5' ;;
              dies) yes | head -c 100000 >&2; echo 'the last words' >&2; exit 7 ;;
            esac
            """);
        await RunStudyAsync(1, """
            parameters: {kind: [json, fortran, flood, nan, silent, word, dies]}
            method: {name: command, run: [sh, print.sh, "{kind}"], outputs: [f]}
            """, Allow);

        Assert.Equal([2.5, 2.5, 2.5, null, null, null, null], Stored().Column<double?>("f"));
        Assert.Equal(["ok", "ok", "ok", "nonfinite", "nonfinite", "failed", "failed"], Stored().Column<string>("status"));
        Stored().ExpectAll("kind != 'dies' or (message like '%code 7%the last words' and length(message) < 2200)");
    }

    [Fact]
    public async Task Timeout_EndsEvenChildrenThatLeftTheGroup()
    {
        Folder.Write("spawn.sh", """
            (sleep 600 & echo $! >> "$SWEEP_STUDY_DIR/children")
            (setsid sleep 600 & echo $! >> "$SWEEP_STUDY_DIR/children")
            sleep 600
            """);
        await RunStudyAsync(1, "{method: {name: command, run: [sh, spawn.sh]}, timeout: 3s}", Allow);

        Stored().ExpectAll("status = 'timeout'");
        string[] children = await File.ReadAllLinesAsync(Folder["children"]);
        Assert.Equal(2, children.Length);
        Assert.DoesNotContain(children, id =>
            File.Exists($"/proc/{int.Parse(id, CultureInfo.InvariantCulture)}/exe")
            && new FileInfo($"/proc/{id}/exe").LinkTarget is not null);
    }

    [Fact]
    public async Task WithoutTheOption_ALocalRunIsRefused()
    {
        var run = await RunStudyAsync(2, $"method: {{name: command, run: [touch, '{Folder["ran"]}']}}");

        run.ExpectError(Allow);
        Assert.False(File.Exists(Folder["ran"]));
    }

    [BrokerFact]
    public async Task OnABroker_OnlyAWorkerWithTheOptionRunsProgramsAndItHidesThePassword()
    {
        string url = await broker.TakeVirtualHostAsync(), password = new Uri(url).UserInfo.Split(':')[1];
        Folder.Write("study.yaml", $"method: {{name: command, run: [sh, -c, 'env > {Folder["environment"]}']}}");
        await StartWorkersAsync(url, 1);
        var run = Start("run", "study.yaml", "--broker", url, Allow);
        await run.WaitForLineAsync(Allow);
        Assert.False(File.Exists(Folder["environment"]));

        await using var willing = SweepTool.Start(
            Here.With("SWEEP_BROKER", url).With("MY_SECRET", password).With("KEPT", "yes"), "worker", Allow);
        await run.ExpectExitAsync(0);
        string[] environment = await File.ReadAllLinesAsync(Folder["environment"]);
        Assert.Contains("KEPT=yes", environment);
        Assert.DoesNotContain(environment, line =>
            line.Contains("amqp", StringComparison.Ordinal) || line.StartsWith("MY_SECRET", StringComparison.Ordinal));
    }

    private static string InRepository(string path) => Path.Combine(Repository.Root, path);
}
