namespace Sweep.Results.Files;

/// <summary>
/// A Parquet file as the parser sees it: only the bytes that have been read and checked already. So a fault of the disk never comes
/// out of the parser, and whatever does is damage to the file.
/// </summary>
internal sealed class FileWindow(long length) : Stream
{
    private long start;
    private ReadOnlyMemory<byte> shown;

    /// <summary>What a Parquet file starts and ends with.</summary>
    public static ReadOnlySpan<byte> Magic => "PAR1"u8;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => length;

    public override long Position { get; set; }

    private ReadOnlySpan<byte> Ahead =>
        Position >= start && Position < start + shown.Length ? shown.Span[(int)(Position - start)..]
        : Position == 0 ? Magic
        : throw new InvalidDataException("The file points outside the part that is being read.");

    public void Show(long offset, ReadOnlyMemory<byte> bytes) => (start, shown) = (offset, bytes);

    public override int Read(Span<byte> buffer)
    {
        var ahead = buffer.IsEmpty ? [] : Ahead;
        int count = Math.Min(buffer.Length, ahead.Length);
        ahead[..count].CopyTo(buffer);
        Position += count;
        return count;
    }

    public override int ReadByte()
    {
        byte next = Ahead[0];
        Position++;
        return next;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        Task.FromResult(Read(buffer, offset, count));

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) => new(Read(buffer.Span));

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = offset + origin switch { SeekOrigin.Begin => 0, SeekOrigin.Current => Position, _ => length };

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
