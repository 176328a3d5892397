using Sweep.Core;
using Sweep.Modeling.Methods;

namespace Sweep.Cli.Commands;

/// <summary>Which methods this process has.</summary>
internal static class MethodOptions
{
    public static MethodCatalogue Catalogue() => new(BuiltInMethods.All);
}
