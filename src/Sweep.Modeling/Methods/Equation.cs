using Sweep.Modeling.Forms;

namespace Sweep.Modeling.Methods;

/// <summary>A value of <c>problem.equation</c>, with the keys that describe such a problem. Its methods all share it.</summary>
public abstract class Equation
{
    private protected Equation(string name, string summary, IReadOnlyList<Key> keys, Form<object> form) =>
        (Name, Summary, Keys, Form) = (name, summary, keys, form);

    /// <summary>The name in study files, such as <c>laplace</c>.</summary>
    public string Name { get; }

    /// <summary>The equation in one line.</summary>
    public string Summary { get; }

    /// <summary>The keys under <c>problem</c>.</summary>
    public IReadOnlyList<Key> Keys { get; }

    internal Form<object> Form { get; }
}

/// <summary>An equation whose problems are read into a <typeparamref name="TProblem"/>.</summary>
/// <param name="name">The name in study files.</param>
/// <param name="summary">The equation in one line.</param>
/// <param name="keys">The keys under <c>problem</c>.</param>
/// <param name="build">
/// Makes an immutable problem, or throws <see cref="ProblemException"/>. Jobs share it if no parameter reaches it.
/// </param>
/// <param name="rules">Which keys exclude each other.</param>
public sealed class Equation<TProblem>(
    string name, string summary, IReadOnlyList<Key> keys, Func<Section, TProblem> build, params IReadOnlyList<KeyRule> rules)
    : Equation(name, summary, keys, Forms.Form.Mapping<object>(keys, section => build(section), rules))
    where TProblem : notnull;
