using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace Sweep.Studies.Text;

/// <summary>Reads a user's text file, however their editor saved it.</summary>
/// <param name="MostBytes">Reading stops once the file proves larger than this.</param>
/// <param name="IfLarger">What to do then.</param>
internal sealed partial record TextFile(int MostBytes, string IfLarger)
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private static readonly SearchValues<char> Controls =
        SearchValues.Create([.. Enumerable.Range(0, ' ').Select(code => (char)code).Except("\t\n\r")]);

    public static TextFile Study { get; } = new(Limits.StudyBytes, "Use ranges in place of long lists, or split the study.");

    public static TextFile Cases { get; } =
        new(Limits.CasesBytes, "Drop the columns that the study does not use, or split the rows among several files and studies.")
        {
            KeepsStrayControls = true,
        };

    /// <summary>Whether a few control characters are left for the reader, which can say in which cell they are.</summary>
    private bool KeepsStrayControls { get; init; }

    /// <summary>The file's text; null after a mistake.</summary>
    /// <param name="path">The file. A pipe will do.</param>
    /// <param name="report">Takes the cause and the mend.</param>
    public string? Read(string path, Action<string, string> report)
    {
        using var bytes = new MemoryStream();
        long length;
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            length = file.CanSeek ? file.Length : 0;
            bytes.Capacity = length > MostBytes ? 0 : (int)length;
            byte[] buffer = new byte[1 << 16];
            for (int read; (length = Math.Max(length, bytes.Length)) <= MostBytes && (read = file.Read(buffer)) > 0;)
            {
                bytes.Write(buffer, 0, read);
            }
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            report("there is no such file", "Check the path.");
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            report($"the file cannot be read: {error.Message.TrimEnd('.')}", "Check the path and its permissions.");
            return null;
        }

        if (length > MostBytes)
        {
            report($"the file is larger than the limit of {MostBytes >> 20} MB", IfLarger);
            return null;
        }

        var (text, isGuess) = Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
        if (KeepsStrayControls ? StartsLikeBinary(text) : text.AsSpan().ContainsAny(Controls))
        {
            report("this is a binary file, not text", "Save it as plain text.");
            return null;
        }

        if (isGuess && NotWestern().Match(text) is { Success: true } odd)
        {
            int line = text.AsSpan(0, odd.Index).Count('\n') + 1;
            report($"the text on line {line} is neither UTF-8 nor Windows-1252", "Save the file as UTF-8.");
            return null;
        }

        return text;
    }

    private static bool StartsLikeBinary(string text) =>
        text.AsSpan(0, Math.Min(text.Length, 512)) is var start && (start.Count('\0') > 2 || start.CountAny(Controls) > 16);

    /// <summary>What another code page, or UTF-8 with a stray byte, looks like when it is read as Windows-1252.</summary>
    [GeneratedRegex(@"[^\x00-\x7F\u00A0]{4}|[ÂÃ][^\x00-\x7F\p{L}]")]
    private static partial Regex NotWestern();

    private static (string Text, bool IsGuess) Decode(ReadOnlySpan<byte> bytes)
    {
        // Without a byte-order mark, UTF-16 shows itself by the zero half of its first, ASCII, characters.
        var wide = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        try
        {
            return ((wide ?? StrictUtf8).GetString(bytes).TrimStart('\uFEFF'), false);
        }
        catch (DecoderFallbackException)
        {
            return (CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes), true);
        }
    }
}
