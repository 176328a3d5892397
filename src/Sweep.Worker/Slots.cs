namespace Sweep.Worker;

/// <summary>A worker's right to run so many jobs at once. A job may take all of them, to run alone.</summary>
internal sealed class Slots(int count) : IDisposable
{
    private readonly SemaphoreSlim free = new(count);

    /// <summary>One taker at a time, so that two who each want all cannot each get half.</summary>
    private readonly SemaphoreSlim turn = new(1);

    /// <summary>The slots, to be disposed of after use; null if cancelled first.</summary>
    public async Task<IDisposable?> TakeAsync(bool all, CancellationToken cancel)
    {
        var taken = new Taken(free);
        try
        {
            await turn.WaitAsync(cancel);
            try
            {
                for (; taken.Count < (all ? count : 1); taken.Count++)
                {
                    await free.WaitAsync(cancel);
                }

                return taken;
            }
            finally
            {
                turn.Release();
            }
        }
        catch (OperationCanceledException)
        {
            taken.Dispose();
            return null;
        }
    }

    public void Dispose()
    {
        free.Dispose();
        turn.Dispose();
    }

    private sealed class Taken(SemaphoreSlim free) : IDisposable
    {
        public int Count { get; set; }

        public void Dispose()
        {
            for (; Count > 0; Count--)
            {
                free.Release();
            }
        }
    }
}
