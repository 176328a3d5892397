using Sweep.Messaging;

namespace Sweep.Aggregator;

/// <summary>Puts the cases of submissions together. Their pieces come in any order, and some twice.</summary>
internal sealed class SubmissionPieces
{
    /// <summary>A sender that is silent for this long has left.</summary>
    private static readonly TimeSpan Timeout = TimeSpan.FromMinutes(5);

    private readonly Dictionary<Guid, (Dictionary<int, byte[]> Pieces, DateTime Heard)> unfinished = [];

    /// <summary>The submission with all its cases, once this is the last piece; otherwise null.</summary>
    public Submission? Add(Submission piece)
    {
        if (piece.Pieces <= 1)
        {
            return piece;
        }

        lock (unfinished)
        {
            foreach (var (id, _) in unfinished.Where(entry => DateTime.UtcNow - entry.Value.Heard > Timeout))
            {
                unfinished.Remove(id);
            }

            var pieces = unfinished.GetValueOrDefault(piece.Id).Pieces ?? [];
            pieces[piece.Piece] = piece.Cases ?? [];
            unfinished[piece.Id] = (pieces, DateTime.UtcNow);
            if (pieces.Count < piece.Pieces)
            {
                return null;
            }

            unfinished.Remove(piece.Id);
            return piece with { Cases = [.. pieces.OrderBy(entry => entry.Key).SelectMany(entry => entry.Value)] };
        }
    }
}
