namespace Sweep.Messaging;

// Requests are broadcasts too: the client picks an aggregator by its pulse, names it, and sees the effect in later pulses.

/// <summary>Hands a study to a long-lived aggregator.</summary>
/// <param name="Id">Repeated in the receipt. A request that arrives twice is carried out once.</param>
/// <param name="Aggregator">The address of the aggregator that should take it.</param>
/// <param name="Source">The study's text and path, as JSON.</param>
/// <param name="StudyId">What the sender makes of that text; the aggregator must agree.</param>
/// <param name="Mode">What to do with the rows that the study has already.</param>
internal sealed record Submission(Guid Id, string Aggregator, string Source, string StudyId, string Mode)
{
    /// <summary>Well below the 16 MB that RabbitMQ 4 allows a message by default.</summary>
    private const int PieceBytes = 4 << 20;

    /// <summary>The cases file in UTF-8, or a piece of it; null if the study has none.</summary>
    public byte[]? Cases { get; init; }

    /// <summary>Which piece this is, from 0.</summary>
    public int Piece { get; init; }

    public int Pieces { get; init; } = 1;

    /// <summary>The messages in which it travels.</summary>
    public IEnumerable<Submission> InPieces() => Cases is not { Length: > PieceBytes } whole ? [this]
        : whole.Chunk(PieceBytes)
            .Select((piece, index) => this with { Cases = piece, Piece = index, Pieces = (whole.Length - 1) / PieceBytes + 1 });
}

/// <summary>An aggregator's reply, sent once the submission is on its disk.</summary>
/// <param name="Id">The submission's id.</param>
/// <param name="Study">How far the study is; null if it was refused.</param>
/// <param name="WasRunning">True if this very study was running already, so that nothing more was published.</param>
/// <param name="Refusal">Why it was refused.</param>
/// <param name="IsTrouble">True if the cause is the aggregator's disk, and not the study.</param>
internal sealed record Receipt(Guid Id, StudyProgress? Study, bool WasRunning = false, string? Refusal = null, bool IsTrouble = false)
{
    /// <summary>The aggregator's state with the study in it, so that no older pulse is taken for news of this submission.</summary>
    public AggregatorPulse? Pulse { get; init; }

    /// <summary>What the user should know of rows that were retired or lost.</summary>
    public string[]? Warnings { get; init; }
}

/// <summary>Asks an aggregator to stop a study and keep its rows.</summary>
internal sealed record Cancellation(string Aggregator, string Study);
