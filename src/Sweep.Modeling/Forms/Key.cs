using System.Globalization;

namespace Sweep.Modeling.Forms;

/// <summary>A key of a mapping in a study file: a setting of a method, a part of a problem, a measure of a shape.</summary>
public abstract class Key
{
    private protected Key(string name, Form form, string meaning) => (Name, UntypedForm, Meaning) = (name, form, meaning);

    /// <summary>The name, in lower case with <c>_</c> between words.</summary>
    public string Name { get; }

    /// <summary>One line for the user.</summary>
    public string Meaning { get; }

    /// <summary>Whether the study is refused without it.</summary>
    public bool Required { get; init; }

    /// <summary>Other spellings, such as <c>center</c>.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>The default in words, where it is a rule ("half the points") and not one value.</summary>
    public string? DefaultRule { get; init; }

    internal Form UntypedForm { get; }

    /// <summary>The default as the user would write it, or its rule; null if there is none.</summary>
    internal abstract string? DefaultText { get; }

    internal bool Matches(string written) => Spelling.Normalize(written) is var name && (name == Name || Aliases.Contains(name));
}

/// <summary>A key whose value is read as a <typeparamref name="T"/>.</summary>
/// <param name="name">The name, in lower case with <c>_</c> between words.</param>
/// <param name="form">How the value is written.</param>
/// <param name="meaning">One line for the user.</param>
public sealed class Key<T>(string name, Form<T> form, string meaning) : Key(name, form, meaning)
{
    /// <summary>The value when the key is left out.</summary>
    public T? Default
    {
        get;
        init => (field, HasDefault) = (value, true);
    }

    internal bool HasDefault { get; private init; }

    internal override string? DefaultText => DefaultRule ?? (!HasDefault ? null : Default switch
    {
        Enum member => ChoiceForm.WordFor(member),
        bool flag => flag ? "true" : "false",
        double number => Prose.Number(number),
        System.Collections.ICollection { Count: 0 } => "none",
        var other => Convert.ToString(other, CultureInfo.InvariantCulture),
    });
}

/// <summary>A rule on which keys of a mapping may stand together.</summary>
public sealed class KeyRule
{
    private KeyRule(IReadOnlyList<Key> keys, bool needsOne) => (Keys, NeedsOne) = (keys, needsOne);

    internal IReadOnlyList<Key> Keys { get; }

    internal bool NeedsOne { get; }

    /// <summary>Exactly one of these keys must be given.</summary>
    public static KeyRule OneOf(params IReadOnlyList<Key> keys) => new(keys, needsOne: true);

    /// <summary>These keys exclude each other.</summary>
    public static KeyRule AtMostOneOf(params IReadOnlyList<Key> keys) => new(keys, needsOne: false);
}
