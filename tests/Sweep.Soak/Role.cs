namespace Sweep.Soak;

/// <summary>A process that is started again whenever it ends, as under systemd. It reaches the broker through its own proxy.</summary>
internal sealed class Role(string name, string broker, Func<string, ChildProcess> start) : IDisposable
{
    public string Name => name;

    public TcpProxy Network { get; } = new(broker);

    public ChildProcess Process { get; private set; }

    /// <summary>Set while a fault lasts, so that it meets no second one.</summary>
    public bool IsAfflicted { get; set; }

    /// <summary>Starts the process unless it runs, or has ended with one of the codes given; then the result is true.</summary>
    public async Task<bool> TendAsync(params int[] finalCodes)
    {
        if (Process is { HasExited: false })
        {
            return false;
        }

        if (Process is not null)
        {
            int code = await Process.WaitForExitAsync();
            if (finalCodes.Contains(code))
            {
                Process = null;
                return true;
            }

            // A signal, or a broker or an aggregator that was away when the process began. Anything else is a defect.
            bool wasAway = code == 3 && (Process.Error.Contains("the broker at", StringComparison.Ordinal)
                || Process.Error.Contains("fell silent", StringComparison.Ordinal)
                || Process.Error.Contains("no aggregator", StringComparison.Ordinal));
            if (!wasAway && code is not (0 or 130 or 137 or 143))
            {
                throw new CheckFailedException($"{name} exited with {code}: {Process}");
            }
        }

        Process = start(Network.Url);
        return false;
    }

    /// <summary>Does nothing to a process that has just ended by itself.</summary>
    public void Send(Signal signal)
    {
        try
        {
            Process?.Send(signal);
        }
        catch (CheckFailedException)
        {
        }
    }

    public void Dispose() => Network.Dispose();
}
