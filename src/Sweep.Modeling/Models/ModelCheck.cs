using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;
using Sweep.Numerics;

namespace Sweep.Modeling.Models;

/// <summary>Finds the faults that no parameter value can mend, by putting a few points to the methods' cheap checks.</summary>
internal static class ModelCheck
{
    /// <summary>A check is meant to take milliseconds; whether a large job fits is for the worker that gets it to say.</summary>
    private const long MemoryLimit = 256L << 20;

    /// <param name="model">The model.</param>
    /// <param name="points">A few points; the columns are the parameters.</param>
    /// <param name="reading">Knows which keys are swept, and takes the mistake.</param>
    /// <param name="catalogue">Where to look for a method that can take the problem instead.</param>
    public static void Run(Model model, Table points, Reading reading, MethodCatalogue catalogue)
    {
        // With the name swept, a method that cannot take the problem is a fault of some values only, unless none can.
        var faults = model.Methods.Values.Select(prepared => FinalFault(prepared, points, reading, catalogue)).ToList();
        if (faults.TrueForAll(fault => fault is not null))
        {
            faults.ForEach(fault => reading.Mistakes.Add(fault!));
        }
    }

    private static Mistake? FinalFault(PreparedMethod prepared, Table points, Reading reading, MethodCatalogue catalogue)
    {
        for (int row = 0; row < points.RowCount; row++)
        {
            var values = ParameterValues.OfRow(points, row);
            if (FaultOf(prepared.Method, workspace => prepared.JobAt(values, workspace)) is not { } fault)
            {
                return null;
            }

            if (fault.DecidedBy is { } keys ? !reading.SweptKeys.Overlaps(keys) : !values.WasRead)
            {
                string[] able =
                [
                    .. catalogue.For(prepared.Method.Equation)
                        .Where(other => other != prepared.Method && other.Equation is not null)
                        .Where(other => FaultOf(other, workspace => prepared.JobWithDefaults(values, workspace)) is null)
                        .Select(other => other.Name),
                ];
                string advice = able.Length == 0 ? "" : $" {Prose.List(able)} can take this problem.";
                return new Mistake(Reading.Locate(fault, prepared.Written), fault.Cause, fault.Mend + advice);
            }
        }

        return null;
    }

    private static ProblemException? FaultOf(Method method, Func<Workspace, Job> jobIn)
    {
        using var workspace = new Workspace(MemoryLimit);
        try
        {
            var job = jobIn(workspace);
            job.CheckProblem();
            method.Check(job);
            return null;
        }
        catch (ProblemException fault)
        {
            return fault;
        }
        catch (Exception)
        {
            // Not a verdict on the input: the job will meet it again, and its row will say so.
            return null;
        }
    }
}
