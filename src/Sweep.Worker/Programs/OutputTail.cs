using System.Text;

namespace Sweep.Worker.Programs;

/// <summary>The end of what a program printed.</summary>
/// <param name="kept">How many bytes to keep.</param>
internal sealed class OutputTail(int kept)
{
    private byte[] tail = [];

    public string Text => Encoding.UTF8.GetString(tail).Trim();

    public void Append(ReadOnlySpan<byte> bytes)
    {
        byte[] joined = [.. tail, .. bytes[Math.Max(0, bytes.Length - kept)..]];
        tail = joined[Math.Max(0, joined.Length - kept)..];
    }
}
