using System.Runtime.CompilerServices;

namespace Sweep.Modeling.Methods;

/// <summary>What a part of a drawing stands for. The first three are lines, and the rest are points.</summary>
internal enum Mark
{
    Boundary,
    Interface,
    Surface,
    Nodes,
    Sources,
    Probes,
}

/// <summary>A problem, or a member of a tuple that is one, that can draw its outlines and probes.</summary>
internal interface IDrawable
{
    void Draw(Drawing drawing);
}

/// <summary>The geometry of one job, for the report. See <see cref="Method.Draw"/>.</summary>
internal sealed class Drawing
{
    public List<(Mark Mark, double[] X, double[] Y, string Label)> Parts { get; } = [];

    /// <summary>Adds a line, which is closed if it repeats its first point, or a set of points.</summary>
    public void Add(Mark mark, ReadOnlySpan<double> x, ReadOnlySpan<double> y, string label = "") =>
        Parts.Add((mark, x.ToArray(), y.ToArray(), label));

    /// <summary>Adds a line or points given as x + iy.</summary>
    public void Add(Mark mark, IReadOnlyList<System.Numerics.Complex> points, string label = "") =>
        Add(mark, [.. points.Select(point => point.Real)], [.. points.Select(point => point.Imaginary)], label);

    /// <summary>Adds all of a problem that is <see cref="IDrawable"/>.</summary>
    public void AddProblem(object? problem)
    {
        (problem as IDrawable)?.Draw(this);
        for (int index = 0; problem is ITuple members && index < members.Length; index++)
        {
            AddProblem(members[index]);
        }
    }
}
