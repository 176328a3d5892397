using Sweep.Core.Problems.Laplace;
using Sweep.Core.Problems.Space;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Steady;

/// <summary>How one of the equations Δu ± k²u = f and Δu = f is written in a study, and what its probes hold.</summary>
internal sealed class SteadyEquation
{
    private static readonly Key<double> Wavenumber = new("wavenumber", Form.Positive, "k, an inverse length.") { Required = true };

    private SteadyEquation(string name, int sign, string summary)
    {
        Sign = sign;
        bool complex = sign > 0;
        var field = ComplexField.Written(ScalarField.RegionVariables, complex);
        var domain = new EitherDomainKeys<ComplexCondition>(ComplexCondition.Forms(complex), bodies: sign != 0);
        var exact = new Key<IReadOnlyList<ScalarField>>("exact", field.Select(given => given.Parts), Survey.ExactScalar.Meaning);
        var incident = new Key<ComplexField>(
            "incident", field, "A solution that the boundaries disturb, such as a plane wave. Conditions and results are for the total.");
        Source = new("source", SourceTerm.Written(complex), "The right side f, which may depend on u. Only inside `outer`.")
        {
            DefaultRule = "0",
        };
        Key[] own = sign == 0 ? [Source, LaplaceEquation.Reference] : [Wavenumber, Source, incident];
        Definition = new(name, summary, [.. domain.Keys, .. own, .. Survey.Keys(exact)], Read, domain.Rules);

        (string, string)[] Quantity(string column, string meaning) => complex
            ? [($"{column}_re", $"The real part of {meaning}"), ($"{column}_im", $"The imaginary part of {meaning}")]
            : [(column, meaning)];
        (string, string)[] value = complex ? [.. Quantity("u", "u"), ("u_abs", "|u|")] : [("u", "The solution")];
        Fields = new([.. value, .. Quantity("du_dx", "∂u/∂x"), .. Quantity("du_dy", "∂u/∂y")], inSpace: Quantity("du_dz", "∂u/∂z"));

        SteadyProblem Read(Section section)
        {
            var read = domain.Read(section);
            return new SteadyProblem(
                new SteadyOperator(sign, section.Find(Wavenumber) ?? 0),
                read,
                Survey.Read(section, read.Region, exact),
                section.Find(Source),
                section.Find(incident),
                section.Find(LaplaceEquation.Reference));
        }
    }

    public static SteadyEquation Poisson { get; } =
        new("poisson", 0, "Δu = f(x, u) inside a boundary with holes, in the plane or in space.");

    public static SteadyEquation Helmholtz { get; } = new(
        "helmholtz", 1, "Δu + k²u = f(x, u) for complex u, inside a boundary or radiating from bodies, in the plane or in space.");

    public static SteadyEquation ModifiedHelmholtz { get; } = new(
        "modified-helmholtz", -1, "Δu - k²u = f(x, u) inside a boundary or decaying from bodies, in the plane or in space.");

    /// <inheritdoc cref="SteadyOperator.Sign"/>
    public int Sign { get; }

    public Equation<SteadyProblem> Definition { get; }

    public Key<SourceTerm> Source { get; }

    public FieldReport Fields { get; }
}
