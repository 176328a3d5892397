using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>How <see cref="SingularTerms"/> are asked for, and what is reported of them.</summary>
internal static class SingularKeys
{
    public static readonly Key<int> Terms = new(
        "singular_terms", Form.Count(0, SingularTerms.Most), "Functions r^μ cos μθ or r^μ sin μθ at each singular point, in the plane.")
    {
        DefaultRule = $"{SingularTerms.Usual} with singular_points, else none",
    };

    public static readonly Key<IReadOnlyList<Point>> Points =
        new("singular_points", Form.List(ShapeForms.Point), "The points of the boundary that get singular terms.")
        {
            DefaultRule = "every corner and change of condition whose first μ is not whole",
        };

    public static readonly Output Coefficient =
        new("singular_coefficient_<j>", "The factor of term j at the first named singular point, or else at the strongest.")
        {
            Optional = true,
            When = AreGiven,
            Items = _ => Enumerable.Range(1, SingularTerms.Most).Select(term => $"{term}"),
        };

    public static readonly Series Table = new(
        "singular_coefficients", "Every singular term, with its point.", ["exponent", "coefficient", "corner_x", "corner_y"])
    {
        When = AreGiven,
    };

    public static IReadOnlyList<SingularTerms> Read(LaplaceProblem problem, Section settings) =>
        SingularTerms.Of(problem, settings.Find(Terms), settings.Find(Points));

    public static void Report(Job job, LaplaceSolution solution, IReadOnlyList<SingularTerms> all)
    {
        if (!job.Settings.Has(Terms) && !job.Settings.Has(Points))
        {
            return;
        }

        double[][] rows = [.. all.SelectMany(terms => solution.Fit.Expansion.CoefficientsOf(terms).Select((value, j) =>
            new[] { terms.Exponent(j), terms.Intensity(j, value), terms.Corner.Point.X, terms.Corner.Point.Y }))];
        job.Report(Table, [.. Table.Columns.Select((_, column) => Array.ConvertAll(rows, row => row[column]))]);
        for (int j = 0; j < SingularTerms.Most; j++)
        {
            job.Report(Coefficient, j + 1, all.Count > 0 && j < all[0].Count ? rows[j][1] : double.NaN);
        }

        if (all.Count == 0 && job.Settings.Find(Terms) > 0)
        {
            job.Warn("`singular_terms` is not used, because no corner is singular; name any under `singular_points`");
        }
    }

    private static bool AreGiven(Outline outline) => outline.Has(Terms) || outline.Has(Points);
}
