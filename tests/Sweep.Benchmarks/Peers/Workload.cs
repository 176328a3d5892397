namespace Sweep.Benchmarks;

/// <summary>One problem as both sides solve it.</summary>
/// <param name="Peer">The Python module.</param>
/// <param name="Size">What the module's solver is built for.</param>
/// <param name="Title">The row's heading.</param>
/// <param name="Swept">The parameter, and the ends of its range.</param>
/// <param name="Model">The study's problem and method.</param>
/// <param name="Agreement">An SQL condition that the rows <c>ours</c> and <c>peer</c> of each job must meet.</param>
internal sealed record Workload(
    string Peer, int Size, string Title, (string Name, double First, double Last) Swept, string Model, string Agreement)
{
    public static IReadOnlyList<Workload> All { get; } =
        [Laplace(32), Laplace(128), Laplace(512), Stokes(400), Stokes(800), Torsion(20), Sloshing(10)];

    public string Name => $"{Peer}-{Size}";

    public string Study(int jobs) =>
        $"parameters:\n  {Swept.Name}: {{from: {Swept.First}, to: {Swept.Last}, count: {jobs}}}\n{Model}";

    private static Workload Laplace(int sources) => new(
        "laplace", sources, $"Laplace MFS, {sources} sources", ("source_distance", 0.1, 1), $$"""
        problem:
          equation: laplace
          outer: {ellipse: {semi_axes: [2, 1]}, dirichlet: exp(x)*cos(y)}
          exact: exp(x)*cos(y)
          probes: {inside: [0.3, 0.2]}
        method: {name: mfs, sources: {{sources}}, points: {{2 * sources}} }
        """,
        $"{Near("inside_u", 0, 1e-11)} and {Near("boundary_residual", 1e-3, 1e-11)}");

    private static Workload Stokes(int points) => new(
        "stokes", points, $"Stokes cavity, {points} points", ("blob_factor", 0.3, 0.9), $$"""
        problem:
          equation: stokes
          outer: {rectangle: {x: [-0.5, 0.5], y: [-0.5, 0.5]}, velocity: [0, 0], sides: {top: {velocity: [1, 0]} } }
          probes: {centre: [0, 0]}
        method: {name: regularized-sources, points: {{points}} }
        """,
        $"{Near("centre_vx", 1e-8)} and {Near("boundary_residual", 1e-3)}");

    private static Workload Torsion(int order) => new(
        "torsion", order, $"Null-field torsion, 7 holes, order {order}", ("hole_radius", 0.1, 0.2), $$"""
        problem:
          equation: torsion
          outer: {circle: {radius: 1} }
          holes: [{circle: {radius: hole_radius} }]
          rings: [{count: 6, ring_radius: 0.6, radius: hole_radius}]
        method: {name: null-field, order: {{order}} }
        """,
        $"{Near("torsional_rigidity", 1e-12)} and {Near("max_shear_stress", 1e-10)} and {Near("boundary_residual", 1e-3, 1e-13)}");

    private static Workload Sloshing(int seconds) => new(
        "sloshing", seconds, $"Sloshing for {seconds} s", ("frequency", 4, 5.5), $$"""
        problem:
          equation: sloshing
          tank: {width: 0.9, depth: 0.6}
          forcing: 0.002 * frequency^2 * sin(frequency*t)
          end_time: {{seconds}}
        method: {name: multiscale-trefftz}
        """,
        $"{Near("omega_1", 1e-9)} and {Near("left_max", 1e-6)} and {Near("right_max", 1e-6)} and {Near("residual", 1e-2)}");

    private static string Near(string column, double relative, double absolute = 0) =>
        $"abs(ours.{column} - peer.{column}) <= {relative} * abs(peer.{column}) + {absolute}";
}
