using System.Text;

namespace Sweep.Worker.Programs;

/// <summary>Drains a program's output so that it never blocks, and keeps only the start and the end.</summary>
/// <param name="kept">How many bytes to keep of each.</param>
internal sealed class CappedOutput(int kept)
{
    private readonly List<byte> head = [], tail = [];
    private readonly Lock gate = new();

    public long Length { get; private set; }

    /// <summary>
    /// The start and the end. Where a part is left out, the lines that it cut are left out too, lest half a number be read.
    /// </summary>
    public string Text
    {
        get
        {
            lock (gate)
            {
                return Length == head.Count + tail.Count ? Encoding.UTF8.GetString([.. head, .. tail])
                    : Encoding.UTF8.GetString([.. head[..(head.LastIndexOf((byte)'\n') + 1)], .. tail[(tail.IndexOf((byte)'\n') + 1)..]]);
            }
        }
    }

    /// <summary>Up to the last so many bytes.</summary>
    public string End
    {
        get
        {
            lock (gate)
            {
                return Encoding.UTF8.GetString([.. head.Concat(tail).TakeLast(kept)]).Trim();
            }
        }
    }

    public async Task DrainAsync(Stream stream)
    {
        byte[] buffer = new byte[1 << 16];
        for (int read; (read = await stream.ReadAsync(buffer)) > 0;)
        {
            lock (gate)
            {
                int first = Math.Min(read, kept - head.Count);
                head.AddRange(buffer.AsSpan(0, first));
                tail.AddRange(buffer.AsSpan(first, read - first));
                tail.RemoveRange(0, tail.Count > 2 * kept ? tail.Count - kept : 0);
                Length += read;
            }
        }
    }
}
