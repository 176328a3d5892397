using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Formulas;
using Sweep.Modeling.Tables;

namespace Sweep.Studies.Parameters;

/// <summary>A parameter as the study declares it.</summary>
internal abstract record ParameterDefinition(Parameter Parameter, Location Location)
{
    public string Name => Parameter.Name;
}

/// <summary>A list, a range or a constant.</summary>
internal sealed record ListedParameter(string Named, Axis Axis, Location Location) : ParameterDefinition(Axis.ToParameter(Named), Location);

/// <summary>A formula of other parameters.</summary>
internal sealed record DerivedParameter(Parameter Parameter, Formula Formula, Location Location) : ParameterDefinition(Parameter, Location)
{
    /// <summary>Bounds on the values, if the formula keeps them whole.</summary>
    public WholeRange? Range { get; init; }
}

/// <summary>A distribution, from which a sampling design draws.</summary>
internal sealed record SampledParameter(string Named, Distribution Distribution, Location Location)
    : ParameterDefinition(new Parameter(Named, Distribution.Whole ? ColumnType.Integer : ColumnType.Real, []), Location);

/// <summary>A column of the cases file that the study uses.</summary>
/// <param name="Named">Its name.</param>
/// <param name="Axis">Its values.</param>
/// <param name="Location">Where the study names the file.</param>
/// <param name="File">The file.</param>
/// <param name="Header">The column's place there.</param>
internal sealed record CaseParameter(string Named, Axis Axis, Location Location, string File, Location Header)
    : ParameterDefinition(Axis.ToParameter(Named), Location);
