namespace Sweep.EndToEnd.Tests.Data;

/// <summary>What a program is given, and what is taken from it, are each job's own.</summary>
public sealed class ProgramDataTests : ToolTest
{
    private const string Allow = "--allow-commands";

    [Fact]
    public async Task Labels_ReachTheProgramAndTheResultsAsWritten()
    {
        Folder.Write("c.csv", "wall:height,alloy\n1.0,304\n2.0,316L\n");
        await RunStudyAsync(0, """
            parameters: {day: 2024-03-04, version: ["1.10"], id: [007], seed: [9007199254740993]}
            design: {kind: cases, file: c.csv}
            method:
              name: command
              run: [sh, -c, 'echo "got = $0"; echo "input = $(cat)"', "{day} {version} {id} {seed} {wall:height} {alloy}"]
              text_outputs: [got, input]
            """, Allow);

        Assert.Equal(
            ["2024-03-04 1.10 007 9007199254740993 1 304", "2024-03-04 1.10 007 9007199254740993 2 316L"], Stored().Column<string>("got"));
        Stored().ExpectAll("got = concat_ws(' ', day, version, id, seed, \"wall:height\"::int, alloy)");
        Assert.Equal(
            """{"day":"2024-03-04","version":"1.10","id":"007","seed":9007199254740993,"wall:height":1,"alloy":"304"}""",
            Stored().Column<string>("input")[0]);
    }

    [Fact]
    public async Task RepeatedPoints_KeepTheirOwnRowsThroughEdits_AndAddedOnesAreSolved()
    {
        static string Study(string values) =>
            $"parameters: {{a: {values}}}\nmethod: {{name: command, run: [sh, -c, 'echo y = $$'], outputs: [y]}}\n";
        await RunStudyAsync(0, Study("[1, 1, 1]"), Allow);
        double[] first = Stored().Column<double>("y");

        await RunStudyAsync(0, Study("[1]") + "outputs: {z: 2*y}", Allow);
        await RunStudyAsync(0, Study("[1, 2, 1, 1, 1]"), Allow);

        double[] ys = Stored().Column<double>("y");
        Assert.Equal(first, new[] { ys[0], ys[2], ys[3] });
        Assert.Equal(5, ys.Distinct().Count());
    }

    [Fact]
    public async Task OutputLeftBesideTheStudy_IsNeitherSharedNorOverwritten()
    {
        Folder.Write("out.txt", "mine");
        await RunStudyAsync(0, Sharing("out.txt"), Allow, "--slots", "2");

        Stored().ExpectAll("y = a and message is null");
        Assert.Equal("mine", await File.ReadAllTextAsync(Folder["out.txt"]));
    }

    [Fact]
    public async Task OutputAtOneFullPath_IsWarnedOfInEveryRow()
    {
        await RunStudyAsync(0, Sharing(Folder["out.txt"]), Allow, "--slots", "2");

        Stored().ExpectAll("message like '%out.txt changed while the program ran%'");
    }

    [Fact]
    public async Task CopiedInput_StillFindsItsNeighbours_AndKeepsWhatIsWrittenBesideIt()
    {
        Folder.Write("decks/wing.inp", "../materials.txt");
        Folder.Write("materials.txt", "7");
        Folder.Write("log.txt", "earlier\n");
        Folder.Write("solve.sh", """
            echo "y = $(cat "$(dirname "$1")/$(cat "$1")")"; echo "path = $1"
            echo done > "${1%.inp}.out"; echo later >> "$2"
            """);
        await RunStudyAsync(
            0, "method: {name: command, run: [sh, solve.sh, decks/wing.inp, log.txt], outputs: [y], text_outputs: [path]}", Allow);

        Stored().ExpectAll($"y = 7 and path = {DuckDb.Quote(Folder["decks/wing.inp"])} and message like '%own copy of %log.txt%'");
        Assert.Equal("done\n", await File.ReadAllTextAsync(Folder["decks/wing.out"]));
    }

    [Fact]
    public async Task ValueInTheMiddleOfALongOutput_IsTheLast()
    {
        await RunStudyAsync(
            0, "method: {name: command, run: [sh, -c, 'echo r = 1; seq 400000; echo r = 1e-9; seq 400000'], outputs: [r]}", Allow);

        Stored().ExpectAll("r = 1e-9 and message is null");
    }

    /// <summary>Each of two jobs writes its value to a file, waits until the other has too, and reads it back.</summary>
    private static string Sharing(string file) => $$"""
        parameters: {a: [1, 2]}
        method:
          name: command
          run:
            - sh
            - -c
            - echo $0 > "$1"; cd "$SWEEP_STUDY_DIR"; touch $0; until [ -e 1 -a -e 2 ]; do sleep 0.05; done; echo y = $(cat "$1")
            - "{a}"
            - {{file}}
          outputs: [y]
        timeout: 60s
        """;
}
