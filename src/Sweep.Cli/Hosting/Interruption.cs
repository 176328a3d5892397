using System.Runtime.InteropServices;

namespace Sweep.Cli.Hosting;

/// <summary>Turns the first Ctrl-C or SIGTERM into a cancellation, for an orderly stop. A second Ctrl-C ends the process at once.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private long firstAt;

    public Interruption() => registrations =
        [PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle)];

    public CancellationToken Token => source.Token;

    public bool ByKeyboard { get; private set; }

    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private void Handle(PosixSignalContext context)
    {
        // `dotnet run` and batch systems pass a signal on, so that it may come twice at once.
        context.Cancel = context.Signal == PosixSignal.SIGTERM || !source.IsCancellationRequested
            || Environment.TickCount64 - firstAt < 500;
        firstAt = source.IsCancellationRequested ? firstAt : Environment.TickCount64;
        ByKeyboard |= context.Signal == PosixSignal.SIGINT;
        _ = source.CancelAsync();
    }
}
