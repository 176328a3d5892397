using CsCheck;
using Sweep.Core.Tests.Geometry;
using Sweep.Core.Tests.Problems;
using static Sweep.Core.Tests.Steady.SteadyStudy;

namespace Sweep.Core.Tests.Steady;

public class PropertyTests
{
    [Theory]
    [InlineData("helmholtz", false, "p_u_abs")]
    [InlineData("modified-helmholtz", false, "p_u")]
    [InlineData("helmholtz", true, "p_u_abs")]
    [InlineData("poisson", true, "p_u")]
    public void MovingTurningAndScaling_ChangeNothing(string equation, bool hasSource, string column)
    {
        // Centres fill the region's box, so a source is the same problem only if it is not turned.
        double Value(double scale, double shift, double angle)
        {
            string Place(double x, double y) =>
                $"[{scale * (shift + x * Math.Cos(angle) - y * Math.Sin(angle))}, {scale * (x * Math.Sin(angle) + y * Math.Cos(angle))}]";
            string along = $"((x/{scale} - {shift})*cos({angle}) + y/{scale}*sin({angle}))";
            string wavenumber = equation == "poisson" ? "" : $"wavenumber: 1.5/{scale},";
            string source = hasSource ? $"source: cos({along} + u)/{scale}^2/4," : "";
            return Solve(equation, $$$"""
                {{{wavenumber}}} {{{source}}} probes: {p: {{{Place(-0.4, 0.3)}}} },
                outer: {ellipse: {semi_axes: [1.3*{{{scale}}}, {{{scale}}}], centre: {{{Place(0, 0)}}}, angle: {{{angle}}} },
                    robin: {a: 3, b: {{{scale}}}, value: exp({{{along}}})}},
                holes: [{circle: {radius: 0.2*{{{scale}}}, centre: {{{Place(0.3, 0)}}} }, neumann: 0}]
                """).Number(column);
        }

        double plain = Value(1, 0, 0);
        Gen.Select(Gen.Double[-6, 6], Gen.Double[-100, 100], Gen.Double[0, 6]).ForSeededCases(3, draw =>
            Assert.Equal(plain, Value(Math.Pow(10, draw.Item1), draw.Item2, hasSource ? 0 : draw.Item3), 1e-8));
    }
}
