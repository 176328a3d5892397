using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Modeling.Forms;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Stokes;

/// <summary>What a condition gives of one Cartesian component.</summary>
internal enum Given
{
    Velocity,
    SlopeAlongX,
    SlopeAlongY,
    Traction,
}

/// <summary>The condition on one Cartesian component.</summary>
internal sealed record ComponentCondition(Given Kind, ScalarField Data);

/// <summary>The flow at a point: v, p/μ, ∂v/∂x and ∂v/∂y.</summary>
internal readonly record struct Flow(Point Velocity, double PressureOverViscosity, Point AlongX, Point AlongY)
{
    public static Flow operator +(Flow a, Flow b) =>
        new(a.Velocity + b.Velocity, a.PressureOverViscosity + b.PressureOverViscosity, a.AlongX + b.AlongX, a.AlongY + b.AlongY);

    /// <summary>What a condition prescribes of component 0 (x) or 1 (y). The traction is -p n + μ (∇v + ∇v') n.</summary>
    [MethodImpl(Compile.Inline)]
    public double Measure(Given kind, int component, Point normal, double viscosity)
    {
        Point vector = kind switch
        {
            Given.Velocity => Velocity,
            Given.SlopeAlongX => AlongX,
            Given.SlopeAlongY => AlongY,
            _ => viscosity * (normal.X * AlongX + normal.Y * AlongY + new Point(AlongX.Dot(normal), AlongY.Dot(normal))
                - PressureOverViscosity * normal),
        };
        return component == 0 ? vector.X : vector.Y;
    }
}

/// <summary>The conditions on a piece of boundary: one for each component.</summary>
internal sealed record StokesCondition(ComponentCondition X, ComponentCondition Y)
{
    public static ConditionForms<StokesCondition> Forms { get; } = MakeForms();

    public bool GivesVelocity => X.Kind == Given.Velocity && Y.Kind == Given.Velocity;

    public ComponentCondition this[int component] => component == 0 ? X : Y;

    public static StokesCondition Velocity(ScalarField x, ScalarField y) => new(new(Given.Velocity, x), new(Given.Velocity, y));

    public static StokesCondition Traction(ScalarField x, ScalarField y) => new(new(Given.Traction, x), new(Given.Traction, y));

    /// <summary>Whether a component with a share in this normal has a condition that meets a test.</summary>
    public bool HasAcross(Point normal, Func<Given, bool> test) =>
        (!IsNought(normal.X) && test(X.Kind)) || (!IsNought(normal.Y) && test(Y.Kind));

    /// <summary>Whether a component of a unit normal is 0 but for rounding.</summary>
    public static bool IsNought(double component) => Math.Abs(component) < 1e-9;

    private static ConditionForms<StokesCondition> MakeForms()
    {
        var pair = ComponentForms.Pair;
        Key<StokesCondition>[] both =
        [
            new("velocity", pair.Select(v => Velocity(v[0], v[1])), "The velocity, [vx, vy]."),
            new("traction", pair.Select(t => Traction(t[0], t[1])), "The force per unit length on the fluid, [tx, ty]."),
        ];
        return ComponentForms.Of(both, KeysOf("x"), KeysOf("y"), (x, y) => new(x, y));
    }

    private static Key<ComponentCondition>[] KeysOf(string axis)
    {
        static Key<ComponentCondition> Of(string name, Given kind, string meaning) =>
            new(name, ScalarField.OnBoundary.Select(data => new ComponentCondition(kind, data)), meaning);

        return
        [
            Of($"v{axis}", Given.Velocity, $"The velocity along {axis}."),
            Of($"traction_{axis}", Given.Traction, $"The traction along {axis}."),
            Of($"dv{axis}_dx", Given.SlopeAlongX, $"∂v{axis}/∂x."),
            Of($"dv{axis}_dy", Given.SlopeAlongY, $"∂v{axis}/∂y."),
        ];
    }
}
