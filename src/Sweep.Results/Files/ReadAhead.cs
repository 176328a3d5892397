namespace Sweep.Results.Files;

internal static class ReadAhead
{
    /// <summary>Produces the next item on another thread while the caller works on this one.</summary>
    public static async IAsyncEnumerable<T> OneAhead<T>(this IAsyncEnumerable<T> source)
    {
        await using var items = source.GetAsyncEnumerator();
        var next = items.MoveNextAsync().AsTask();
        try
        {
            while (await next)
            {
                var item = items.Current;
                next = Task.Run(() => items.MoveNextAsync().AsTask());
                yield return item;
            }
        }
        finally
        {
            // A caller who leaves early has no use for the item under way, or for its fault.
            await ((Task)next).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
