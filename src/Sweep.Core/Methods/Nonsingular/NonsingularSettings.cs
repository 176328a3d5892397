using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.Nonsingular;

/// <summary>How the traction of a source at its own node is found.</summary>
internal enum Diagonal
{
    /// <summary>So that its tractions on the whole outline of its material sum to zero.</summary>
    Equilibrium,

    /// <summary>So that two uniform stretches get their exact tractions.</summary>
    Reference,

    /// <summary>As <see cref="Equilibrium"/>, with the errors of first order removed, and the moments summing to zero too.</summary>
    Balanced,
}

/// <summary>The settings of the non-singular method of fundamental solutions. What is null follows from the geometry.</summary>
internal sealed record NonsingularSettings
{
    public const int UsualPoints = 400;

    private const double UsualFactor = 0.2;

    private static readonly Key<int> PointsKey = new("points", Form.Count(16), "Nodes on each closed boundary.")
    {
        DefaultRule = "400; holes and inclusions share 800 when there are more than two",
    };

    private static readonly Key<double> FactorKey =
        new("disc_radius_factor", Form.Positive, "The radius of a source's disc over the spacing of the nodes; below 0.5.")
        {
            Default = UsualFactor,
        };

    private static readonly Key<Diagonal> DiagonalKey =
        new("diagonal", Form.Choice<Diagonal>(), "The rule for a source's traction at its own node.") { Default = Diagonal.Equilibrium };

    private static readonly Key<double> ShiftKey =
        new("reference_shift", Form.Positive, "The c of the `reference` rule's fields x + c and y + c, from the middle of the body's box.")
        {
            DefaultRule = "twice the longer side of that box",
        };

    private static readonly Key<double> LengthKey = new("kernel_length", Form.Positive, "The unit of length in the logarithm.")
    {
        DefaultRule = "twice the diagonal of the body's box",
    };

    public static IReadOnlyList<Key> Keys { get; } = [PointsKey, FactorKey, DiagonalKey, ShiftKey, LengthKey];

    public int? Points { get; init; }

    public double DiscRadiusFactor { get; init; } = UsualFactor;

    public Diagonal Diagonal { get; init; }

    public double? ReferenceShift { get; init; }

    public double? KernelLength { get; init; }

    /// <summary>Whether the nodes of every edge are halved.</summary>
    public bool IsCoarse { get; init; }

    public static NonsingularSettings Read(Section section) => new()
    {
        Points = section.Find(PointsKey),
        DiscRadiusFactor = section.Get(FactorKey),
        Diagonal = section.Get(DiagonalKey),
        ReferenceShift = section.Find(ShiftKey),
        KernelLength = section.Find(LengthKey),
    };
}
