using Sweep.Core.Methods.Biharmonic;
using Sweep.Core.Methods.BoundarySources;
using Sweep.Core.Methods.ComplexBie;
using Sweep.Core.Methods.ComplexFourier;
using Sweep.Core.Methods.Desingularized3d;
using Sweep.Core.Methods.DesingularizedBie;
using Sweep.Core.Methods.DualBem;
using Sweep.Core.Methods.Enriched;
using Sweep.Core.Methods.Fredholm;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Methods.LocalizedTrefftz;
using Sweep.Core.Methods.Nonsingular;
using Sweep.Core.Methods.NullField;
using Sweep.Core.Methods.PlateNullField;
using Sweep.Core.Methods.PlateScattering;
using Sweep.Core.Methods.PlateVibration;
using Sweep.Core.Methods.Reciprocity;
using Sweep.Core.Methods.RegularizedSources;
using Sweep.Core.Methods.Sloshing;
using Sweep.Core.Methods.SourceWaves;
using Sweep.Core.Methods.Spacetime;
using Sweep.Core.Methods.Transient;
using Sweep.Core.Methods.Trefftz;
using Sweep.Core.Methods.Winkler;
using Sweep.Core.Problems.Steady;
using Sweep.Modeling.Methods;

namespace Sweep.Core;

/// <summary>The methods that come with Sweep. A new method is one folder and one line here.</summary>
internal static class BuiltInMethods
{
    public static IReadOnlyList<Method> All { get; } =
    [
        new LaplaceMfsMethod(),
        new TrefftzMethod(),
        new LaplaceFredholmMethod(),
        new LaplaceNullFieldMethod(),
        new EnrichedMfsMethod(),
        new ModifiedMfsMethod(),
        new DesingularizedBieMethod(),
        new Desingularized3dMethod(),
        new SteadyMfsMethod(SteadyEquation.Poisson),
        new SteadyMfsMethod(SteadyEquation.Helmholtz),
        new SteadyMfsMethod(SteadyEquation.ModifiedHelmholtz),
        new DiffusionMfsMethod(),
        new LocalizedTrefftzMethod(),
        new SpacetimeDiffusionMethod(),
        new SeepageMethod(),
        new RegularizedSourcesMethod(),
        new BiharmonicMfsMethod(),
        new NonsingularMfsMethod(),
        new TorsionNullFieldMethod(),
        new TorsionFredholmMethod(),
        new PlateNullFieldMethod(),
        new RadialBasisMethod(),
        new ComplexBieMethod(),
        new ComplexFourierMethod(),
        new WinklerMethod(),
        new ScatteringMethod(),
        new SourceWavesMethod(),
        new DualBemMethod(),
        new WaveMfsMethod(),
        new MultiscaleTrefftzMethod(),
    ];
}
