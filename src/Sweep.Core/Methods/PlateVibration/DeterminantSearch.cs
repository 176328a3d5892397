using Sweep.Core.Problems.Plates;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateVibration;

/// <summary>
/// The dips of ln|det S|, where S = Θ′ - W′W⁻¹Θ comes from collocation at the centres. Off a disc many are false, and on one they may
/// be narrower than a step, so each is matched with a root of the subspace indicator.
/// </summary>
internal sealed class DeterminantSearch(VibrationLayout layout, Workspace workspace)
{
    private const int FineSteps = 16;

    private readonly PlateOperator conditions = EdgeRows.Of(layout.Problem.Edge, layout.Nodes, layout.Problem.Material, 1).Operator;

    /// <summary>Moves each root to the determinant's dip beside it.</summary>
    /// <param name="roots">The roots of the subspace indicator.</param>
    /// <param name="start">The start of the window.</param>
    /// <param name="end">Its end.</param>
    /// <param name="warn">Is told of false dips, and of roots that have no dip. Both are left out.</param>
    public List<Root> Match(List<Root> roots, double start, double end, Action<string> warn)
    {
        List<Root> matched = [];
        List<double> missed = [];
        foreach (var root in roots)
        {
            double reach = roots.Where(other => other != root).Select(other => Math.Abs(other.Lambda - root.Lambda) / 2)
                .Append(layout.Step).Min();
            var near = Dips(root.Lambda - reach, root.Lambda + reach, reach / FineSteps);
            if (near.Count == 0)
            {
                missed.Add(root.Lambda);
                continue;
            }

            var (left, middle, right) = near.MinBy(dip => dip.Middle.Value);
            matched.Add(root with { Lambda = Brent.Minimum(LogDeterminant, left, middle, right, _ => 1e-9 * root.Lambda) });
        }

        double[] spurious = [.. Dips(start, end, layout.Step).Select(dip => dip.Middle.X)
            .Where(dip => roots.TrueForAll(root => Math.Abs(root.Lambda - dip) > 1.5 * layout.Step))];
        if (spurious.Length > 0)
        {
            warn($"the determinant has false dips at λ = {RadialBasisVibration.List(spurious)}, which are left out");
        }

        if (missed.Count > 0)
        {
            warn($"the determinant misses the roots at λ = {RadialBasisVibration.List(missed)}; use the `subspace` indicator");
        }

        return matched;
    }

    /// <summary>ln|det S|, with the least singular value and the condition number of S.</summary>
    public (double LogDeterminant, double LeastSingularValue, double ConditionNumber) At(double lambda)
    {
        using var scope = workspace.Scope();
        var (factors, logarithm) = Factor(lambda);
        double largest = Lanczos.Largest(
            vector =>
            {
                factors.SolveTransposed(vector);
                factors.Solve(vector);
            },
            new double[layout.Centres.Count],
            0,
            workspace);
        return (logarithm, 1 / Math.Sqrt(largest), factors.ConditionNumber);
    }

    private double LogDeterminant(double lambda)
    {
        using var scope = workspace.Scope();
        return Factor(lambda).Logarithm;
    }

    private List<((double X, double Value) Left, (double X, double Value) Middle, (double X, double Value) Right)> Dips(
        double start, double end, double step)
    {
        (double X, double Value)[] samples = [.. Enumerable.Range(0, (int)((end - start) / step) + 1)
            .Select(i => start + i * step).Where(x => x > 0).Select(x => (x, LogDeterminant(x)))];
        return [.. samples.Zip(samples.Skip(1), samples.Skip(2))
            .Where(three => three.Second.Value <= three.First.Value && three.Second.Value < three.Third.Value)];
    }

    private (LuFactorization Factors, double Logarithm) Factor(double lambda)
    {
        int count = layout.Centres.Count;
        Matrix all = workspace.NewUninitializedMatrix(2 * count, 2 * count);
        layout.Assemble(conditions, lambda, all, workspace);
        Matrix dipoles = all.Block(0, count, count, count), schur = all.From(count, count);
        var values = LuFactorization.Factor(all.Block(0, 0, count, count), workspace);
        for (int column = 0; column < count; column++)
        {
            values.Solve(dipoles.Column(column));
        }

        Products.Subtract(all.Block(count, 0, count, count), dipoles, schur, workspace);
        var factors = LuFactorization.Factor(schur, workspace);
        return (factors, Enumerable.Range(0, count).Sum(k => Math.Log(Math.Abs(schur[k, k]))));
    }
}
