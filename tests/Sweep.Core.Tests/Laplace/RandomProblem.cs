using CsCheck;
using Sweep.Core.Geometry;
using Sweep.Core.Tests.Geometry;
using Sweep.Core.Tests.Problems;

namespace Sweep.Core.Tests.Laplace;

/// <summary>The kinds of region in which several Laplace methods overlap.</summary>
public enum Layout
{
    /// <summary>One smooth, convex curve with Dirichlet data.</summary>
    Solid,

    /// <summary>A smooth curve and two elliptic holes, with Dirichlet data.</summary>
    Pierced,

    /// <summary>The same with any conditions.</summary>
    PiercedMixed,

    /// <summary>A disc and two round holes, with any conditions.</summary>
    Circles,

    /// <summary>Two elliptic bodies in a stream: one with Dirichlet data, and one with that or Neumann data.</summary>
    Bodies,

    /// <summary>The same with round bodies.</summary>
    RoundBodies,
}

/// <summary>A Laplace problem of size 1 with no closed form, which can be written at any place, angle and scale.</summary>
/// <param name="Dials">Numbers from 0 to 1 that decide its shapes and conditions.</param>
internal sealed record RandomProblem(double[] Dials)
{
    public static readonly Gen<RandomProblem> Any =
        Gen.Int[0, 999].Array[14].Select(all => new RandomProblem([.. all.Select(n => n / 1e3)]));

    /// <summary>u and its gradient at a probe, and the flux of a hole or body, all as they are before the move.</summary>
    public double[] Answers(Layout layout, string method, Similarity move)
    {
        var job = WrittenStudy.Solve($"problem: {{equation: laplace, {Written(layout, move)}}}\nmethod: {{name: {method}}}");
        Point gradient = move.Scale * new Point(job.Number("p_du_dx"), job.Number("p_du_dy")).TurnedBy(Point.Direction(-move.Angle));
        string flux = layout switch { Layout.Solid => "outer", Layout.Bodies or Layout.RoundBodies => "body_1", _ => "hole_1" };
        return [job.Number("p_u"), gradient.X, gradient.Y, job.Number($"{flux}_flux")];
    }

    public override string ToString() => string.Join(", ", Dials);

    private string Written(Layout layout, Similarity move)
    {
        var (cosine, sine) = Point.Direction(move.Angle) / move.Scale;
        string x = $"((x - {move.Shift.X:R})*{cosine:R} + (y - {move.Shift.Y:R})*{sine:R})";
        string y = $"((y - {move.Shift.Y:R})*{cosine:R} - (x - {move.Shift.X:R})*{sine:R})";
        string Place(Point point) => $"[{move.Of(point).X:R}, {move.Of(point).Y:R}]";
        string Condition(int kind, string data) => kind switch
        {
            0 => $"dirichlet: {data}",
            1 => $"neumann: ({data})/{move.Scale:R}",
            _ => $"robin: {{a: 2, b: {move.Scale:R}, value: {data}}}",
        };

        string Inner(int first, double side, int kind, string data)
        {
            string centre = Place(new(side * (0.35 + 0.1 * Dials[first]), 0.2 * Dials[first + 1] - 0.1));
            double a = move.Scale * (0.1 + 0.1 * Dials[first + 2]), b = a * (0.75 + 0.25 * Dials[first + 3]);
            string shape = layout is Layout.Circles or Layout.RoundBodies
                ? $"circle: {{radius: {a:R}, centre: {centre}}}"
                : $"ellipse: {{semi_axes: [{a:R}, {b:R}], centre: {centre}, angle: {move.Angle + 3 * Dials[first]:R}}}";
            return $"{{{shape}, {Condition(kind, data)}}}";
        }

        bool isOutside = layout is Layout.Bodies or Layout.RoundBodies;
        int kinds = isOutside ? 2 : layout is Layout.Circles or Layout.PiercedMixed ? 3 : 1;
        string inner = $"[{Inner(0, -1, 0, $"1 + {x}*{y}")}, {Inner(4, 1, (int)(kinds * Dials[8]), $"{Dials[9]} - {y}")}]";
        string probe = $"probes: {{p: {Place(new(0.1 * Dials[10], 0.45))}}}";
        string radius = $"{move.Scale:R}*(1 + {0.04 * Dials[11]:R}*cos(3*s) + {0.05 * Dials[12]:R}*sin(2*s))";
        string outline = layout == Layout.Circles
            ? $"circle: {{radius: {move.Scale:R}, centre: {Place(default)}}}"
            : $"curve: {{x: {move.Shift.X:R} + {radius}*cos(s + {move.Angle:R}), y: {move.Shift.Y:R} + {radius}*sin(s + {move.Angle:R})}}";
        string outer = $"outer: {{{outline}, {Condition((int)(kinds * Dials[13]), $"sin({x} + {Dials[9]}) + {y}^2")}}}";
        return isOutside ? $"bodies: {inner}, incident: {x}, {probe}"
            : layout == Layout.Solid ? $"{outer}, {probe}" : $"{outer}, holes: {inner}, {probe}";
    }
}
