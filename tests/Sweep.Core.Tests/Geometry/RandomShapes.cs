using CsCheck;
using Sweep.Core.Geometry;

namespace Sweep.Core.Tests.Geometry;

/// <summary>A change of scale, a turn and a move.</summary>
internal sealed record Similarity(double Scale, double Angle, Point Shift)
{
    public static readonly Similarity None = new(1, 0, default);

    /// <summary>Scales from 1e-8 to 1e8, up to a thousand sizes from the origin.</summary>
    public static readonly Gen<Similarity> Any = Gen.Select(
        Gen.Double[-8, 8], Gen.Double[0, 7], Gen.Double[-1000, 1000], Gen.Double[-1000, 1000],
        (power, angle, x, y) => new Similarity(Math.Pow(10, power), angle, Math.Pow(10, power) * new Point(x, y)));

    public Point Of(Point point) => Shift + Scale * point.TurnedBy(Point.Direction(Angle));

    public Point Undo(Point point) => (point - Shift).TurnedBy(Point.Direction(-Angle)) / Scale;

    public Circle Circle(double radius, Point centre) => new(Scale * radius, Of(centre));

    public Ellipse Ellipse(double a, double b, Point centre) => new(Scale * a, Scale * b, Of(centre), Angle);

    public Polygon Polygon(params Point[] vertices) => new([.. vertices.Select(Of)]);

    /// <summary>The curve r = 1 + height cos(lobes θ), in either direction.</summary>
    public ParametricCurve Flower(int lobes, double height, int direction = 1) => new(
        $"{Shift.X:R} + {Scale:R}*(1 + {height:R}*cos({lobes}*s))*cos({direction}*s + {Angle:R})",
        $"{Shift.Y:R} + {Scale:R}*(1 + {height:R}*cos({lobes}*s))*sin({direction}*s + {Angle:R})");
}

internal static class RandomShapes
{
    /// <summary>1 for counter-clockwise, -1 for clockwise.</summary>
    public static readonly Gen<int> Direction = Gen.Bool.Select(clockwise => clockwise ? -1 : 1);

    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first.</summary>
    public static void ForSeededCases<T>(this Gen<T> cases, int count, Action<T> check)
    {
        var random = new PCG(1, 20_260_101);
        for (int i = 0; i < count; i++)
        {
            Gen.Const(cases.Generate(random, null, out _)).Sample(check, iter: 1, threads: 1);
        }
    }
}
