using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Problems;

/// <summary>A solution that can be evaluated anywhere in its region. Probes, fields and errors need nothing more.</summary>
internal interface IFieldSolution
{
    /// <summary>
    /// True when the problem leaves the level of the solution free, so that errors are measured up to a constant.
    /// </summary>
    bool HasFreeLevel => false;

    /// <summary>
    /// Evaluates the method's quantities, in the order in which it declared them to its <see cref="FieldReport"/>.
    /// </summary>
    /// <param name="points">Points in the region or on its boundary.</param>
    /// <param name="values">
    /// Receives a row for each point and a column for each quantity. It may have fewer columns, when only the first are wanted.
    /// </param>
    /// <param name="workspace">Scratch memory.</param>
    void Evaluate(PointSet points, Matrix values, Workspace workspace);
}
