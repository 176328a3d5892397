using Sweep.Modeling.Documents;

namespace Sweep.Modeling.Forms;

/// <summary>A piece of a study that has been read: a function of the parameters, and the one spelling of what was written.</summary>
internal abstract record Swept(Node Canonical, bool Varies);

internal sealed record Swept<T>(Node Canonical, bool Varies, Func<ParameterValues, T> At) : Swept(Canonical, Varies);
