namespace Sweep.Numerics;

/// <summary>The unknowns that are eliminated together, as one dense matrix with the later unknowns that they touch.</summary>
/// <param name="First">The place of the first in the order of elimination. The others follow it.</param>
/// <param name="Count">How many are eliminated. It may be 0, where the parts do not touch.</param>
/// <param name="Places">Their places, and then those of the later unknowns, rising.</param>
/// <param name="Children">The fronts of the parts that they separate.</param>
internal sealed record Front(int First, int Count, int[] Places, Front[] Children)
{
    /// <summary>The entries of the matrix that are first needed here: their row, their slot in it, and where they go.</summary>
    public List<(int Row, int Slot, int FrontRow, int FrontColumn)> Entries { get; } = [];

    public int IndexOf(int place) => Array.BinarySearch(Places, place);
}

/// <summary>
/// An order of elimination for a sparse matrix whose unknowns lie in the plane and touch only their neighbours, after George, "Nested
/// Dissection of a Regular Finite Element Mesh". A strip that cuts the unknowns in two goes last, and each half is ordered likewise.
/// The factors of n unknowns then have O(n log n) entries, and take O(n^1.5) operations. Immutable.
/// </summary>
internal sealed class Dissection
{
    private const int LargestLeaf = 40;

    private readonly List<Front> fronts = [];
    private readonly List<int>[] touching;
    private readonly double[][] coordinates;
    private readonly int[] order, places, marks;
    private readonly CancellationToken cancellation;
    private int placed, mark;

    /// <param name="pattern">For each row, the columns of its entries.</param>
    /// <param name="x">With <paramref name="y"/>, where each unknown lies. Any values are right; good ones keep the factors small.</param>
    /// <param name="y">The other coordinate.</param>
    /// <param name="cancellation">Stops the ordering.</param>
    public Dissection(int[][] pattern, double[] x, double[] y, CancellationToken cancellation)
    {
        int size = pattern.Length;
        (Pattern, coordinates, this.cancellation) = (pattern, [x, y], cancellation);
        (order, places, marks) = (new int[size], new int[size], new int[size]);
        touching = Array.ConvertAll(pattern, row => new List<int>(row));
        for (int row = 0; row < size; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (int column in pattern[row].Where(column => !pattern[column].Contains(row)))
            {
                touching[column].Add(row);
            }
        }

        Connect(Cut([.. Enumerable.Range(0, size)]));
        Front[] owners = [.. fronts.SelectMany(front => Enumerable.Repeat(front, front.Count))];
        for (int row = 0; row < size; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (slot, column) in pattern[row].Index())
            {
                Front owner = owners[Math.Min(places[row], places[column])];
                owner.Entries.Add((row, slot, owner.IndexOf(places[row]), owner.IndexOf(places[column])));
            }
        }
    }

    public int[][] Pattern { get; }

    /// <summary>The unknowns, in the order of elimination.</summary>
    public ReadOnlySpan<int> Order => order;

    /// <summary>Each front comes after its children.</summary>
    public IReadOnlyList<Front> Fronts => fronts;

    /// <summary>The entries of both factors.</summary>
    public long FactorEntries => fronts.Sum(front => front.Count * (2L * front.Places.Length - front.Count));

    private Front Cut(int[] part)
    {
        cancellation.ThrowIfCancellationRequested();
        Front[] children = [];
        if (part.Length > LargestLeaf)
        {
            var (lower, strip, upper) = coordinates.Select(along => Halve(part, along)).MinBy(cut => cut.Strip.Length);
            (children, part) = ([Cut(lower), Cut(upper)], strip);
        }

        foreach (int unknown in part)
        {
            order[places[unknown] = placed++] = unknown;
        }

        return new Front(placed - part.Length, part.Length, [], children);
    }

    private (int[] Lower, int[] Strip, int[] Upper) Halve(int[] part, double[] along)
    {
        int[] sorted = [.. part.OrderBy(unknown => along[unknown])], upper = sorted[(sorted.Length / 2)..];
        mark++;
        Array.ForEach(upper, unknown => marks[unknown] = mark);
        var byTouch = sorted.Take(sorted.Length / 2).ToLookup(unknown => touching[unknown].Exists(other => marks[other] == mark));
        return ([.. byTouch[false]], [.. byTouch[true]], upper);
    }

    // A front touches what its own unknowns do, and what its children's elimination has filled in.
    private Front Connect(Front bare)
    {
        cancellation.ThrowIfCancellationRequested();
        Front[] children = Array.ConvertAll(bare.Children, Connect);
        var own = Enumerable.Range(bare.First, bare.Count);
        var later = own.SelectMany(place => touching[order[place]]).Select(unknown => places[unknown])
            .Concat(children.SelectMany(child => child.Places))
            .Where(place => place >= bare.First + bare.Count);
        fronts.Add(new Front(bare.First, bare.Count, [.. own, .. later.Distinct().Order()], children));
        return fronts[^1];
    }
}
