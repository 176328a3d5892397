namespace Sweep.Testing;

public enum Signal
{
    /// <summary>SIGINT, which is Ctrl-C.</summary>
    Interrupt,

    /// <summary>SIGTERM.</summary>
    Terminate,

    /// <summary>SIGSTOP.</summary>
    Stop,

    /// <summary>SIGCONT.</summary>
    Continue,

    /// <summary>SIGKILL, which is <c>kill -9</c>.</summary>
    Kill,
}
