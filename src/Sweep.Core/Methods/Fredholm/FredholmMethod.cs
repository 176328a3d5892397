using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.Fredholm;

/// <summary>What <see cref="EnclosingCircle"/>'s methods for Laplace's equation and for torsion share.</summary>
internal abstract class FredholmMethod : Method
{
    protected const string Advice = "choose `regularization` and `order` by `boundary_residual`, or another method if the shape has bays";

    private const int DrawnPoints = 120;

    protected static readonly Output Regularization = new("regularization", "The α that was used.");

    public override string Name => "fredholm";

    public override string Reference => "Liu, Elastic torsion bar with arbitrary cross-section using the Fredholm integral equations";

    public override IReadOnlyList<Key> Settings => FredholmSettings.Keys;

    public override void Check(Job job) => Enclose(job);

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        var circle = Enclose(job);
        drawing.Add(Mark.Nodes, circle.Rays(job.Workspace));
        drawing.Add(Mark.Sources, Nodes.On(new Circle(circle.Radius, circle.View.Centre), DrawnPoints, regionIsInside: true));
    }

    protected static EnclosingCircle Enclose<TBoundary>(Job job, Domain<TBoundary> domain)
        where TBoundary : Boundary
    {
        domain.WarnOfUnused(job, OwnSettings.PointsKey, OwnSettings.OrderKey);
        return new(domain.Region, FredholmSettings.Read(job.Settings, domain.Boundaries[0].Own));
    }

    protected abstract EnclosingCircle Enclose(Job job);
}
