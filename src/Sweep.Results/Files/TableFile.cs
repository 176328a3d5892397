using System.Buffers;
using System.Buffers.Binary;
using Microsoft.Win32.SafeHandles;
using Sweep.Modeling.Tables;

namespace Sweep.Results.Files;

/// <summary>
/// A Parquet file that Sweep wrote. Every byte is checked before it is parsed. Unless asked to, it holds no handle, so a folder may have
/// any number of them. One caller at a time.
/// </summary>
internal sealed class TableFile
{
    /// <summary>A file ends with the length of its footer and the magic bytes.</summary>
    private const int TrailerLength = 8;

    private readonly SafeFileHandle? keptOpen;
    private readonly long length;

    /// <summary>Kept only where there are several row groups: a night's work leaves thousands of parts with one.</summary>
    private readonly RowGroupDecoder? keptDecoder;

    private TableFile(string path, string foundAt, SafeFileHandle? keptOpen, long length, RowGroupDecoder decoder, TableFile? sibling)
    {
        (Path, FoundAt, this.keptOpen, this.length) = (path, foundAt, keptOpen, length);
        keptDecoder = decoder.GroupCount > 1 ? decoder : null;
        var metadata = decoder.Metadata;
        Checks = FileChecks.From(metadata);
        var footer = Footer.From(metadata, path) ?? throw new DamagedFileException(path);
        Footer = footer == sibling?.Footer ? sibling.Footer : footer;
        Schema = sibling?.Schema.SequenceEqual(decoder.Schema) == true ? sibling.Schema : decoder.Schema;
        Groups = [.. Enumerable.Range(0, decoder.GroupCount).Select(index => decoder.Describe(this, index))];
        if ((Checks is not null && Checks.Groups.Count != Groups.Count) || !Groups.All(IsPossible))
        {
            throw new DamagedFileException(path);
        }
    }

    public string Path { get; }

    /// <summary>Where it was opened: at <see cref="Path"/>, or where it waits to be moved there.</summary>
    public string FoundAt { get; }

    public Footer Footer { get; }

    /// <summary>Null for a file from before there were checksums.</summary>
    public FileChecks? Checks { get; }

    public IReadOnlyList<ColumnInfo> Schema { get; }

    public IReadOnlyList<RowGroup> Groups { get; }

    public long RowCount => Groups.Sum(group => group.Rows);

    /// <summary>Reads the footer alone.</summary>
    /// <param name="path">The file.</param>
    /// <param name="sibling">A file whose footer and schema are shared if equal, so that thousands of parts hold one copy.</param>
    /// <param name="open">Keeps the file open; null for a caller that holds the folder's lock.</param>
    /// <exception cref="DamagedFileException">The file is gone, cut short, or not Sweep's.</exception>
    public static async Task<TableFile> OpenAsync(string path, TableFile? sibling = null, OpenFiles? open = null)
    {
        string foundAt = open?.Locate(path) ?? path;
        var kept = UnlessGone(path, () => open?.Keep(foundAt));
        using var own = kept is null ? UnlessGone(path, () => OpenFiles.Open(foundAt)) : null;
        long length = RandomAccess.GetLength(kept ?? own!);
        var decoder = await ParseFooterAsync(path, kept ?? own!, length);
        return await ParsingAsync(path, () => Task.FromResult(new TableFile(path, foundAt, kept, length, decoder, sibling)));
    }

    /// <summary>As above, but null in place of damage.</summary>
    public static async Task<TableFile?> TryOpenAsync(string path, TableFile? sibling = null, OpenFiles? open = null)
    {
        try
        {
            return DurableFile.Exists(open?.Locate(path) ?? path) ? await OpenAsync(path, sibling, open) : null;
        }
        catch (DamagedFileException)
        {
            return null;
        }
    }

    /// <param name="columns">The columns wanted; null for all.</param>
    public async IAsyncEnumerable<Table> ReadAsync(IReadOnlyCollection<string>? columns = null)
    {
        foreach (var group in Groups)
        {
            yield return await ReadAsync(group, columns);
        }
    }

    /// <exception cref="DamagedFileException">The row group is not as it was written.</exception>
    public async Task<Table> ReadAsync(RowGroup group, IReadOnlyCollection<string>? columns)
    {
        using var own = keptOpen is null ? UnlessGone(Path, () => OpenFiles.Open(FoundAt)) : null;
        var handle = keptOpen ?? own!;
        if (RandomAccess.GetLength(handle) != length)
        {
            throw new MissingFileException(Path);
        }

        using var buffer = MemoryPool<byte>.Shared.Rent(group.Length);
        var bytes = buffer.Memory[..group.Length];
        ReadExactly(Path, handle, bytes.Span, group.Offset);
        if (Checks is not null && Checksum.Of(bytes.Span) != Checks.Groups[group.Index])
        {
            throw new DamagedFileException(Path);
        }

        var decoder = keptDecoder ?? await ParseFooterAsync(Path, handle, length);
        var table = await ParsingAsync(Path, () => decoder.DecodeAsync(group, bytes, columns));

        // Without a checksum, the range of the jobs is the one thing that the footer vouches for.
        return Checks is not null || Array.TrueForAll(table.Jobs, job => job >= group.FirstJob && job <= group.LastJob) ? table
            : throw new DamagedFileException(Path);
    }

    private static async Task<RowGroupDecoder> ParseFooterAsync(string path, SafeFileHandle handle, long length)
    {
        byte[] start = new byte[FileWindow.Magic.Length], trailer = new byte[TrailerLength];
        ReadExactly(path, handle, start, 0);
        ReadExactly(path, handle, trailer, Math.Max(0, length - TrailerLength));
        long footerLength = BinaryPrimitives.ReadUInt32LittleEndian(trailer);
        if (!FileWindow.Magic.SequenceEqual(start) || !trailer.AsSpan().EndsWith(FileWindow.Magic)
            || footerLength > Math.Min(length - start.Length, Array.MaxLength) - TrailerLength)
        {
            throw new DamagedFileException(path);
        }

        byte[] ending = new byte[footerLength + TrailerLength];
        ReadExactly(path, handle, ending, length - ending.Length);
        return Checksum.IsIntact(ending, FileChecks.Label) == false ? throw new DamagedFileException(path)
            : await ParsingAsync(path, () => RowGroupDecoder.ParseAsync(ending, length));
    }

    private static void ReadExactly(string path, SafeFileHandle handle, Span<byte> bytes, long offset)
    {
        while (!bytes.IsEmpty)
        {
            int read = RandomAccess.Read(handle, bytes, offset);
            bytes = read > 0 ? bytes[read..] : throw new DamagedFileException(path);
            offset += read;
        }
    }

    private static SafeFileHandle? UnlessGone(string path, Func<SafeFileHandle?> open)
    {
        try
        {
            return open();
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new MissingFileException(path);
        }
    }

    /// <summary>The parser reads only from memory, so whatever it throws is damage to the file.</summary>
    private static async Task<T> ParsingAsync<T>(string path, Func<Task<T>> parse)
    {
        try
        {
            return await parse();
        }
        catch (Exception error) when (error is not (StoreException or OutOfMemoryException))
        {
            throw new DamagedFileException(path, error);
        }
    }

    private bool IsPossible(RowGroup group) =>
        group is { Offset: > 0, Length: >= 0, FirstJob: >= 0 } && group.Offset + group.Length < length && group.LastJob < Footer.Jobs;
}
