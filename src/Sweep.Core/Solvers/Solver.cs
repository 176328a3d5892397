using System.Text.Json;
using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Models;
using Sweep.Numerics;

namespace Sweep.Core.Solvers;

/// <summary>Every built-in method, in the words of a study file.</summary>
public static class Solver
{
    /// <summary>Solves one problem on the calling thread.</summary>
    /// <param name="problem">What a study has under <c>problem</c>, as anonymous objects, dictionaries and arrays.</param>
    /// <param name="method">What it has under <c>method</c>.</param>
    /// <param name="cancellation">Stops the solve.</param>
    /// <exception cref="ProblemException">A key is unknown or missing, or the problem is faulty.</exception>
    public static Solution Solve(object problem, object method, CancellationToken cancellation = default)
    {
        var reading = new Reading([], new Mistakes());
        var source = (MappingNode)NodeJson.Read(JsonSerializer.Serialize(new { problem, method }));
        if (ModelReader.Read(source, reading, new(BuiltInMethods.All)) is not { } model)
        {
            throw new ProblemException(reading.Mistakes.InFileOrder[0].Cause, reading.Mistakes.InFileOrder[0].Mend);
        }

        var prepared = model.Methods.Values.Single();
        using var workspace = new Workspace(cancellation: cancellation);
        var job = prepared.JobAt(ParameterValues.None, workspace);
        prepared.Method.Solve(job);
        return new Solution(prepared, job);
    }
}
