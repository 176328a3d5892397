using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Core.Problems.Steady;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.BoundarySources;

/// <summary>The columns of a Laplace problem with complex conditions: those of a real one, each in two parts.</summary>
internal static class ComplexReport
{
    private static readonly FieldReport Fields = SteadyEquation.Helmholtz.Fields;

    private static readonly Series AtNodes = new(
        "nodal_values", "u and ∂u/∂n at the nodes.", ["node", "u_re", "u_im", "du_dn_re", "du_dn_im", "node_x", "node_y"]);

    private static readonly string[] Suffixes = ["_re", "_im"];

    public static IEnumerable<Output> Outputs(Outline outline) =>
    [
        .. Named([.. CommonOutputs.OfFit, .. Fields.Outputs], outline),
        .. Named([.. LaplaceEquation.OfBorders, PieceFluxes.Column], outline)
            .SelectMany(output => Suffixes.Select(suffix => output with { Name = output.Name + suffix })),
    ];

    public static IEnumerable<Series> Series(Outline outline) =>
        Fields.Series.Append(AtNodes).SelectMany(series => series.NamesFor(outline).Select(name => series with { Name = name }));

    public static void Report(Job job, LaplaceProblem problem, Survey survey, ComplexModifiedMfs solution)
    {
        var layer = solution.Layer;
        job.ReportFit(layer.Strengths.Length + 1, layer.ConditionNumber, solution.Residual);
        Fields.Report(job, survey, solution, solution.FreshPoints);
        var nodes = Nodes.Join([.. solution.Traces[0].Select(trace => trace.Nodes)]);
        var known = problem.Incident?.Tabulate(nodes);
        double[] Total(Complex[] disturbance, bool isSlope) => [.. disturbance.Select((value, i) =>
            value.Real + (known is not { } u ? 0 : isSlope ? nodes.NormalSlope(u, i) : u[i, 0]))];
        double[][] slopes = [Total(layer.Slopes, isSlope: true), [.. layer.Slopes.Select(slope => slope.Imaginary)]];
        job.Report(
            AtNodes, [.. Enumerable.Range(1, nodes.Count).Select(number => (double)number)], Total(layer.Values, isSlope: false),
            [.. layer.Values.Select(value => value.Imaginary)], slopes[0], slopes[1], nodes.X.ToArray(), nodes.Y.ToArray());
        foreach (var (part, suffix) in Suffixes.Index())
        {
            double Flux(int border, double from, double to) => BoundaryTrace.FluxOver(solution.Traces[0], slopes[part], border, from, to);
            double? far = problem.Region.IsBounded ? null : part == 0 ? layer.Constant.Real : layer.Constant.Imaginary;
            var borders = problem.Region.Borders;
            LaplaceEquation.ReportBorders(job, borders, borders.Select((_, border) => Flux(border, 0, Math.Tau)), far, suffix);
            PieceFluxes.Report(job, problem, Flux, suffix);
        }
    }

    private static IEnumerable<Output> Named(Output[] outputs, Outline outline) =>
        outputs.SelectMany(output => output.NamesFor(outline).Select(name => output with { Name = name }));
}
