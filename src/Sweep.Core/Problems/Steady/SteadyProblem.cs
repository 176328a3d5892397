using Sweep.Core.Geometry;
using Sweep.Core.Problems.Laplace;
using Sweep.Core.Problems.Space;
using Sweep.Modeling;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Steady;

/// <summary>The operator L = Δ + Sign·k².</summary>
/// <param name="Sign">1 for Helmholtz's equation, whose solution is complex; -1 for the modified one; 0 for Poisson's.</param>
/// <param name="Wavenumber">k.</param>
internal readonly record struct SteadyOperator(int Sign, double Wavenumber)
{
    public double Shift => Sign * Wavenumber * Wavenumber;

    /// <summary>How many real numbers a value of u is.</summary>
    public int Parts => Sign > 0 ? 2 : 1;
}

/// <summary>L u = f(x, u) in the plane or in space, with a·u + b·∂u/∂n given on every boundary. Immutable, and shared by jobs.</summary>
internal sealed class SteadyProblem : IDrawable
{
    /// <param name="operator">L.</param>
    /// <param name="domain">The region and its conditions, which hold for the total field.</param>
    /// <param name="survey">What the user wants to see.</param>
    /// <param name="source">f; null for 0.</param>
    /// <param name="incident">A solution of L u = 0 that the boundaries disturb.</param>
    /// <param name="reference">The level of u in Poisson's equation, where no condition involves u itself.</param>
    /// <exception cref="ProblemException">The incident field is no solution, or a source fills an unbounded region.</exception>
    public SteadyProblem(
        SteadyOperator @operator,
        EitherDomain<ComplexCondition> domain,
        Survey survey,
        SourceTerm? source = null,
        ComplexField? incident = null,
        ReferenceValue? reference = null)
    {
        (Operator, Domain, Survey, Source, Reference) = (@operator, domain, survey, source, reference);
        Borders = domain.Borders;
        Incident = [.. (incident?.Parts ?? []).Select(KnownField.Of)];
        if (source is not null && !Region.IsBounded)
        {
            throw new ProblemException("a `source` cannot fill the unbounded region outside `bodies`", "Use `outer` and `holes`.")
            {
                Subject = "source",
                DecidedBy = [],
            };
        }

        if (reference is not null)
        {
            Region.RequireInside(reference.Point, "the reference point", LaplaceEquation.Reference);
        }

        if (Incident.Any(part => !Solvability.Solves(part, Region, @operator.Shift)))
        {
            throw new ProblemException(
                $"the incident field does not solve the equation for the wavenumber {Prose.Number(@operator.Wavenumber)}",
                $"With k for the wavenumber, {(@operator.Sign > 0 ? "exp(i*k*x)" : "exp(k*x)")} does.")
            {
                Subject = "incident",
                DecidedBy = ["incident", "wavenumber"],
            };
        }
    }

    public SteadyOperator Operator { get; }

    public EitherDomain<ComplexCondition> Domain { get; }

    public IRegion Region => Domain.Region;

    public IReadOnlyList<IBorder> Borders { get; }

    public Survey Survey { get; }

    public SourceTerm? Source { get; }

    /// <summary>The parts of the incident field; none if there is none.</summary>
    public IReadOnlyList<KnownField> Incident { get; }

    public ReferenceValue? Reference { get; }

    /// <summary>The diagonal of the region's view.</summary>
    public double Size => Region.ViewSize;

    public void Draw(Drawing drawing) => Survey.Draw(drawing);
}
