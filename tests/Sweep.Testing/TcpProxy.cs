using System.Net;
using System.Net.Sockets;

namespace Sweep.Testing;

/// <summary>Stands between processes and their broker, on loopback, as a network that can fail.</summary>
public sealed class TcpProxy : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly HashSet<TcpClient> open = [];
    private readonly int target;
    private volatile bool isCut, withholds;

    /// <param name="broker">The URL of a broker on loopback.</param>
    public TcpProxy(string broker)
    {
        target = new Uri(broker).Port;
        listener.Start();
        Url = new UriBuilder(broker) { Port = ((IPEndPoint)listener.LocalEndpoint).Port }.Uri.AbsoluteUri;
        _ = Task.Run(AcceptAsync);
    }

    /// <summary>The broker's URL by way of this proxy.</summary>
    public string Url { get; }

    /// <summary>Swallows what the clients send, while they still hear the broker. Only <see cref="Cut"/> ends this.</summary>
    public void Withhold() => withholds = true;

    /// <summary>Drops every connection, and each new one until <see cref="Restore"/>.</summary>
    public void Cut()
    {
        lock (open)
        {
            isCut = true;
            foreach (var client in open.ToList())
            {
                client.Dispose();
            }
        }
    }

    public void Restore() => (withholds, isCut) = (false, false);

    public void Dispose()
    {
        listener.Dispose();
        Cut();
    }

    private static async Task CopyAsync(Stream from, Stream to, Func<bool> swallows)
    {
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = await from.ReadAsync(buffer)) > 0;)
        {
            await to.WriteAsync(buffer.AsMemory(0, swallows() ? 0 : count));
        }
    }

    /// <summary>Ends with an exception that nobody needs, once the listener is disposed of. So does a broken connection.</summary>
    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = ServeAsync(await listener.AcceptTcpClientAsync());
        }
    }

    private async Task ServeAsync(TcpClient client)
    {
        using var near = client;
        using var far = new TcpClient { NoDelay = true };
        lock (open)
        {
            if (isCut)
            {
                return;
            }

            near.NoDelay = true;
            open.Add(near);
        }

        try
        {
            await far.ConnectAsync(IPAddress.Loopback, target);
            var (inner, outer) = (near.GetStream(), far.GetStream());
            await Task.WhenAny(CopyAsync(inner, outer, () => withholds), CopyAsync(outer, inner, () => false));
        }
        finally
        {
            lock (open)
            {
                open.Remove(near);
            }
        }
    }
}
