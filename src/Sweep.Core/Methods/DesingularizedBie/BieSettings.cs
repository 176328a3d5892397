using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.DesingularizedBie;

/// <summary>Which integral equation is solved.</summary>
internal enum BieFormulation
{
    /// <summary>Green's identity for u.</summary>
    Standard,

    /// <summary>Its derivative along the normal.</summary>
    NormalDerivative,
}

/// <summary>Which normal stands in the kernel K′.</summary>
internal enum AdjointKernel
{
    /// <summary>That of the field point, as the integral equation needs.</summary>
    Correct,

    /// <summary>That of the source point, as in the paper's matrices.</summary>
    AsPrinted,
}

/// <summary>The settings of the desingularized boundary integral equations.</summary>
/// <param name="Points">Nodes on each body; null to choose them by the residual.</param>
/// <param name="Formulation">Which equation is solved.</param>
/// <param name="Adjoint">Which kernel stands for K′.</param>
/// <param name="Flux">∮ ∂u/∂n, with n into the body, for each floating body that gives none itself.</param>
internal sealed record BieSettings(
    int? Points = null, BieFormulation Formulation = default, AdjointKernel Adjoint = default, double Flux = 0)
{
    public const int FewestPoints = 8, UsualPoints = 64;

    private static readonly Key<int> PointsKey = new("points", Form.Count(FewestPoints), "Nodes on each body.")
    {
        DefaultRule = $"{UsualPoints}, doubled up to 1024 while the fit is coarse",
    };

    private static readonly Key<BieFormulation> FormulationKey =
        new("formulation", Form.Choice<BieFormulation>(), "Green's identity, or for one body its normal derivative.")
        {
            Default = BieFormulation.Standard,
        };

    private static readonly Key<AdjointKernel> AdjointKey =
        new("adjoint_kernel", Form.Choice<AdjointKernel>(), "`as_printed` repeats the paper's slip, on a circle, to show its figures.")
        {
            Default = AdjointKernel.Correct,
        };

    private static readonly Key<double> FluxKey =
        new("flux", Form.Number, "∮ ∂u/∂n, with n into the body, for each `floating` body that gives none itself.") { Default = 0 };

    public static IReadOnlyList<Key> Keys { get; } = [PointsKey, FormulationKey, AdjointKey, FluxKey];

    public static BieSettings Read(Section section) =>
        new(section.Find(PointsKey), section.Get(FormulationKey), section.Get(AdjointKey), section.Get(FluxKey));
}
