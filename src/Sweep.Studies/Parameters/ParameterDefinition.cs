using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Formulas;

namespace Sweep.Studies.Parameters;

/// <summary>A parameter as the study declares it.</summary>
internal abstract record ParameterDefinition(Parameter Parameter, Location Location)
{
    public string Name => Parameter.Name;
}

/// <summary>A list, a range or a constant.</summary>
internal sealed record ListedParameter(string Named, Axis Axis, Location Location)
    : ParameterDefinition(new Parameter(Named, Axis.Type, Axis.Words), Location);

/// <summary>A formula of other parameters.</summary>
internal sealed record DerivedParameter(Parameter Parameter, Formula Formula, Location Location) : ParameterDefinition(Parameter, Location);
