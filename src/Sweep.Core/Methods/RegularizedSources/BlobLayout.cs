using Sweep.Core.Geometry;
using Sweep.Core.Problems.Stokes;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.RegularizedSources;

/// <summary>The choices of the method of regularized sources.</summary>
internal sealed record BlobSettings
{
    public const int FewestPoints = 16;
    public const double UsualFactor = 0.6;

    /// <summary>Nodes on each closed boundary that does not have its own number.</summary>
    public int Points { get; init; } = 400;

    public Blob Blob { get; init; } = Blob.Exponential;

    /// <summary>The width ε of every blob, in place of <see cref="Factor"/>.</summary>
    public double? Epsilon { get; init; }

    /// <summary>ε over the spacing of the nodes.</summary>
    public double? Factor { get; init; }

    /// <summary>The unit of length in the logarithm; by default twice the diagonal of the region's box.</summary>
    public double? KernelLength { get; init; }
}

/// <summary>The nodes of a problem, one boundary after another, with a blob on each.</summary>
internal sealed class BlobLayout
{
    // A small hole may have fewer nodes than the method's least.
    private const int FewestOwnPoints = 4;

    // Spacings within this ratio count as even: they share one ε, which keeps the matrix symmetric.
    private const double EvenSpacing = 1.1;

    /// <exception cref="ProblemException">A setting is out of its range.</exception>
    public BlobLayout(StokesProblem problem, BlobSettings settings, Workspace workspace)
    {
        if (settings is { Epsilon: not null, Factor: not null } or { Epsilon: <= 0 } or { Factor: <= 0 }
            or { KernelLength: <= 0 })
        {
            throw new ProblemException(
                "the blobs' width or the kernel length is not sound",
                    "Give `blob_epsilon` or `blob_factor`, and keep lengths above 0.");
        }

        workspace.Require(
            problem.Domain.Boundaries.Sum(boundary => (long)(boundary.Own.Points ?? settings.Points)), Nodes.Footprint);
        Parts = [.. problem.Domain.Parts.Select(part => Lay(part.Border, part.Boundary.Own.Points, settings.Points))];
        Nodes = Nodes.Join(Parts);
        double[] spacings = Nodes.Weights.ToArray();
        double mean = spacings.Average(), factor = settings.Factor ?? BlobSettings.UsualFactor;
        HasOneWidth = settings.Epsilon is not null || spacings.Max() <= EvenSpacing * spacings.Min();
        double[] widths = Array.ConvertAll(spacings, spacing => settings.Epsilon ?? factor * (HasOneWidth ? mean : spacing));
        (Epsilon, Factor) = (settings.Epsilon ?? factor * mean, settings.Epsilon / mean ?? factor);
        LargestFactor = settings.Epsilon / Parts.Min(part => part.Weights.ToArray().Average()) ?? factor;
        Stokeslets = new(Nodes, widths, settings.Blob, settings.KernelLength ?? 2 * problem.Region.Bounds.Diagonal);
    }

    /// <summary>The nodes of each closed boundary.</summary>
    public IReadOnlyList<Nodes> Parts { get; }

    public Nodes Nodes { get; }

    public Stokeslets Stokeslets { get; }

    public bool HasOneWidth { get; }

    /// <summary>The mean ε.</summary>
    public double Epsilon { get; }

    /// <summary>The mean ε over the mean spacing.</summary>
    public double Factor { get; }

    /// <summary>That ratio on the boundary where it is largest.</summary>
    public double LargestFactor { get; }

    /// <summary>The place among <see cref="Nodes"/> of a boundary's first node.</summary>
    public int StartOf(int part) => Parts.Take(part).Sum(nodes => nodes.Count);

    /// <summary>Whether a point is within two spacings of a node, where the blobs blur the pressure and the gradient.</summary>
    public bool IsNearWall(Point point) =>
        Enumerable.Range(0, Nodes.Count).Any(i => (Nodes[i] - point).Length < 2 * Nodes.Weights.Span[i]);

    private static Nodes Lay(Border border, int? own, int usual)
    {
        int count = own ?? usual, fewest = own is null ? BlobSettings.FewestPoints : FewestOwnPoints;
        return count >= fewest ? border.Nodes(count)
            : throw new ProblemException($"{border.Name} has only {Prose.Count(count, "point")}", $"Give it at least {fewest}.")
            {
                Subject = "points",
                DecidedBy = ["points"],
            };
    }
}
