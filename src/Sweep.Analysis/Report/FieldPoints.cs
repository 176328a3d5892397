using Sweep.Modeling.Tables;

namespace Sweep.Analysis.Report;

/// <summary>Tells from a field's coordinates whether its points form a grid, a line or a circle.</summary>
internal static class FieldPoints
{
    private const double Tolerance = 1e-9;

    /// <summary>
    /// The two coordinates over which to draw a field, and its rows. In space these are the two along which it spreads; of a block
    /// of points, the middle layer is kept.
    /// </summary>
    public static (Table Rows, string Across, string Up) Flatten(Table field)
    {
        if (field.Find("z")?.Numbers is not { } z)
        {
            return (field, "x", "y");
        }

        bool Spreads(string name) => field[name].Numbers.Distinct().Skip(1).Any();
        double middle = z[z.Length / 2];
        return !Spreads("z") ? (field, "x", "y")
            : !Spreads("y") ? (field, "x", "z")
            : !Spreads("x") ? (field, "y", "z")
            : (z.Count(height => height == middle) > 3 ? field.Where(row => z[row] == middle) : field, "x", "y");
    }

    /// <summary>The length of the rows of a grid in which x varies fastest; null if the points form none.</summary>
    public static int? GridWidth(double[] x, double[] y)
    {
        int width = Array.FindIndex(y, value => value != y[0]);
        return width > 1 && x.Length % width == 0
            && Enumerable.Range(0, x.Length).All(index => x[index] == x[index % width] && y[index] == y[index - index % width])
            ? width
            : null;
    }

    /// <summary>What runs along a line or round a circle; null if the points form neither.</summary>
    public static (string Name, double[] Values)? Path(Table field)
    {
        var (rows, across, up) = Flatten(field);
        double[] x = rows[across].Numbers, y = rows[up].Numbers;
        double dx = x[^1] - x[0], dy = y[^1] - y[0], length = double.Hypot(dx, dy);
        var indices = Enumerable.Range(0, x.Length);
        if (length > 0 && indices.All(index => Math.Abs((x[index] - x[0]) * dy - (y[index] - y[0]) * dx) <= Tolerance * length * length))
        {
            return Math.Abs(dx) >= Math.Abs(dy) ? (across, x) : (up, y);
        }

        double centreX = x.Average(), centreY = y.Average(), radius = double.Hypot(x[0] - centreX, y[0] - centreY);
        double Degrees(int index) => (double.Atan2Pi(y[index] - centreY, x[index] - centreX) * 180 + 360 + 1e-7) % 360 - 1e-7;
        return x.Length > 4
            && indices.All(index => Math.Abs(double.Hypot(x[index] - centreX, y[index] - centreY) - radius) < Tolerance * radius)
            ? ("angle (degrees)", [.. indices.Select(Degrees)])
            : null;
    }
}
