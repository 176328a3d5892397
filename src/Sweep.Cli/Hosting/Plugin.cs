using System.Reflection;
using System.Runtime.Loader;
using Sweep.Modeling.Methods;

namespace Sweep.Cli.Hosting;

/// <summary>
/// A user's assembly. It gets its own copies of its own libraries, and shares Sweep's, so that its methods are Sweep's type.
/// </summary>
internal sealed class Plugin(string path) : AssemblyLoadContext
{
    private readonly AssemblyDependencyResolver resolver = new(path);

    /// <summary>An instance of each public class that derives from <see cref="Method"/>.</summary>
    /// <exception cref="UsageException">The file is no such assembly.</exception>
    public static IReadOnlyList<Method> Load(string path)
    {
        Method[] methods;
        try
        {
            string file = File.Exists(path) ? Path.GetFullPath(path) : throw new FileNotFoundException("there is no such file");
            var types = new Plugin(file).LoadFromAssemblyPath(file).GetExportedTypes();
            var kinds = types.Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(Method)));
            methods = [.. kinds.Select(Activator.CreateInstance).Cast<Method>()];

            // A declaration that throws should do so here, where the file can be named.
            Array.ForEach(methods, method => _ = (method.ToString(), method.Settings.Count, method.Outputs.Count, method.Series.Count));
        }
        catch (Exception error)
        {
            throw new UsageException(
                $"the plugin {path} cannot be loaded: {error.GetBaseException().Message.Trim().TrimEnd('.')}. "
                + "Give the .dll of a class library built against Sweep.");
        }

        return methods.Length > 0 ? methods
            : throw new UsageException($"the plugin {path} has no method. Add a public class that derives from {typeof(Method).FullName}.");
    }

    protected override Assembly? Load(AssemblyName name) =>
        name.Name is "Sweep.Modeling" or "Sweep.Numerics" or "Sweep.Core" || resolver.ResolveAssemblyToPath(name) is not { } own
            ? null
            : LoadFromAssemblyPath(own);

    protected override nint LoadUnmanagedDll(string unmanagedDllName) =>
        resolver.ResolveUnmanagedDllToPath(unmanagedDllName) is { } own ? LoadUnmanagedDllFromPath(own) : 0;
}
