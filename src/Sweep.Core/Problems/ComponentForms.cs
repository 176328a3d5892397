using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems;

/// <summary>How conditions on a plane vector are written: one key for the pair, or one for each component.</summary>
internal static class ComponentForms
{
    public static Form<IReadOnlyList<ScalarField>> Pair { get; } = Form.List(ScalarField.OnBoundary, 2, 2);

    public static ConditionForms<TCondition> Of<TCondition, TComponent>(
        Key<TCondition>[] both, Key<TComponent>[] x, Key<TComponent>[] y, Func<TComponent, TComponent, TCondition> combine)
        where TCondition : class => new(
            [.. both, .. x, .. y],
            section => both.FirstOrDefault(section.Has) is { } key ? section.Get(key) : combine(Read(section, x, y), Read(section, y, x)),
            KeyRule.AtMostOneOf([.. both, .. x]),
            KeyRule.AtMostOneOf([.. both, .. y]));

    private static TComponent Read<TComponent>(Section section, Key<TComponent>[] keys, Key[] others)
    {
        if (keys.FirstOrDefault(section.Has) is { } key)
        {
            return section.Get(key);
        }

        string lone = others.First(section.Has).Name;
        throw new ProblemException(
            $"`{lone}` leaves the other component without a condition",
            $"Add {Prose.List(keys.Select(missing => missing.Name), "or")} beside it.")
        {
            Subject = lone,
            DecidedBy = [],
        };
    }
}
