using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems.Plates;

/// <summary>The stiffness of a uniform thin plate.</summary>
/// <param name="Rigidity">D = Eh³/(12(1 - ν²)).</param>
/// <param name="PoissonRatio">ν.</param>
internal sealed record PlateMaterial(double Rigidity = 1, double PoissonRatio = PlateMaterial.UsualPoissonRatio)
{
    public const double UsualPoissonRatio = 0.3;

    public static readonly Key<double> RigidityKey = new("rigidity", Form.Positive, "The flexural rigidity D.")
    {
        Aliases = ["flexural_rigidity"],
        DefaultRule = "Eh³/(12(1 - ν²)) with `youngs_modulus`; else 1",
    };

    public static readonly Key<double> ModulusKey =
        new("youngs_modulus", Form.Positive, "Young's modulus E. With `thickness`, it stands in place of `rigidity`.")
        {
            Aliases = ["young_modulus"],
        };

    public static readonly Key<double> ThicknessKey = new("thickness", Form.Positive, "The thickness h.");

    public static readonly Key<double> PoissonRatioKey =
        new("poisson_ratio", Form.Between(-1, 0.5).Select(AboveMinusOne), "Poisson's ratio ν.") { Default = UsualPoissonRatio };

    public static IReadOnlyList<Key> Keys { get; } = [RigidityKey, ModulusKey, ThicknessKey, PoissonRatioKey];

    public static KeyRule Rule { get; } = KeyRule.AtMostOneOf(RigidityKey, ModulusKey);

    /// <summary>The names of what <see cref="Fields"/> gives.</summary>
    public static IReadOnlyList<(string Name, string Meaning)> Quantities { get; } =
    [
        ("u", "The deflection"),
        ("du_dx", "∂u/∂x"),
        ("du_dy", "∂u/∂y"),
        ("moment_xx", "The bending moment -D(u_xx + ν u_yy)"),
        ("moment_yy", "The bending moment -D(u_yy + ν u_xx)"),
        ("moment_xy", "The twisting moment -D(1 - ν) u_xy"),
    ];

    /// <param name="section">The problem.</param>
    /// <param name="hasMass">Whether the thickness gives a mass too, and so has a use without a modulus.</param>
    public static PlateMaterial Read(Section section, bool hasMass = false)
    {
        bool hasModulus = section.Has(ModulusKey);
        if (hasModulus ? !section.Has(ThicknessKey) : section.Has(ThicknessKey) && !hasMass)
        {
            throw new ProblemException(
                "`youngs_modulus` and `thickness` give the rigidity only together", "Give both, or give `rigidity` alone.")
            {
                Subject = (hasModulus ? ModulusKey : ThicknessKey).Name,
                DecidedBy = [],
            };
        }

        double ratio = section.Get(PoissonRatioKey);
        return new(
            hasModulus
                ? section.Get(ModulusKey) * Math.Pow(section.Get(ThicknessKey), 3) / (12 * (1 - ratio * ratio))
                : section.Find(RigidityKey) ?? 1,
            ratio);
    }

    /// <summary>The first few of the <see cref="Quantities"/>, a layer for each.</summary>
    public PlateOperator Fields(PointSet points, int count)
    {
        Point x = new(1, 0), y = new(0, 1);
        var fields = new PlateOperator(points, count);
        for (int row = 0; row < fields.Rows; row++)
        {
            switch (row / points.Count)
            {
                case 0: fields.Add(row, 1); break;
                case 1: fields.Add(row, 1, x); break;
                case 2: fields.Add(row, 1, y); break;
                case 3: fields.AddEdge(row, EdgeQuantity.Moment, -Rigidity, x, 0, PoissonRatio); break;
                case 4: fields.AddEdge(row, EdgeQuantity.Moment, -Rigidity, y, 0, PoissonRatio); break;
                default: fields.Add(row, -Rigidity * (1 - PoissonRatio), x, y); break;
            }
        }

        return fields;
    }

    private static double AboveMinusOne(double ratio) => ratio > -1 ? ratio
        : throw new ProblemException("a plate with `poisson_ratio` -1 has no finite rigidity", "Use a ratio above -1.");
}
