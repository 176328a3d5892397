using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;
using Sweep.Core.Problems.Sloshing;

namespace Sweep.Core.Methods.Sloshing;

/// <summary>The natural frequencies: ω² = (g/W) eig G, where G takes p to da/dt in still liquid.</summary>
internal static class SmallWaves
{
    /// <summary>A wave whose fit misses this share of it is an artefact of the basis.</summary>
    private const double LargestMisfit = 0.25;

    /// <summary>
    /// The angular frequencies, rising: one for each surface mode that the basis resolves, or none if that is fewer than two.
    /// In a deep or overhanging tank the polynomials cannot follow the highest modes, which then pass for slow or growing waves.
    /// </summary>
    public static double[] Frequencies(SloshingProblem problem, SloshingFlow flow, int modes)
    {
        flow.Level();
        double[] potential = new double[modes + 1], rates = new double[modes + 1];
        var response = new DenseMatrix(modes);
        for (int j = 1; j <= modes; j++)
        {
            (potential[j - 1], potential[j]) = (0, 1);
            flow.AreaRates(potential, rates);
            for (int i = 1; i <= modes; i++)
            {
                response[i - 1, j - 1] += rates[i] / 2;
                response[j - 1, i - 1] += rates[i] / 2;
            }
        }

        bool IsFitted(Vector<double> wave)
        {
            Array.Clear(potential);
            wave.ToArray().CopyTo(potential, 1);
            flow.AreaRates(potential, rates);
            (double misfit, double size) = flow.Residual;
            return misfit <= LargestMisfit * size;
        }

        for (int kept = modes; kept >= 2 && Array.TrueForAll(response.Values, double.IsFinite); kept--)
        {
            var waves = response.SubMatrix(0, kept, 0, kept).Evd(Symmetricity.Symmetric);
            if (waves.D[0, 0] > 0 && IsFitted(waves.EigenVectors.Column(0)) && IsFitted(waves.EigenVectors.Column(1)))
            {
                return [.. Enumerable.Range(0, kept).Select(i => Math.Sqrt(problem.Gravity / problem.Tank.Width * waves.D[i, i]))];
            }
        }

        return [];
    }
}
