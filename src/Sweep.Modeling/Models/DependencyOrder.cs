using Sweep.Modeling.Documents;
using Sweep.Modeling.Formulas;

namespace Sweep.Modeling.Models;

/// <summary>Orders named formulas so that each comes after those that it uses.</summary>
internal static class DependencyOrder
{
    /// <summary>The entries in order. Those in a circle, or behind one, are left out, and the circle is reported.</summary>
    public static List<Entry> Sort(IReadOnlyList<(Entry Entry, Formula Formula)> definitions, Mistakes mistakes)
    {
        var waiting = definitions.ToDictionary(definition => definition.Entry.Key, definition => definition.Formula);
        var ordered = new List<Entry>();
        for (int placed = -1; placed < ordered.Count;)
        {
            placed = ordered.Count;
            foreach (var (entry, formula) in definitions)
            {
                if (!formula.Names.Any(waiting.ContainsKey) && waiting.Remove(entry.Key))
                {
                    ordered.Add(entry);
                }
            }
        }

        if (waiting.Count > 0)
        {
            // Each one left uses another one left, so following them must come round.
            List<string> path = [waiting.Keys.First()];
            while (path.IndexOf(path[^1]) == path.Count - 1)
            {
                path.Add(waiting[path[^1]].Names.First(waiting.ContainsKey));
            }

            var circle = path[path.IndexOf(path[^1])..];
            var start = definitions.First(definition => definition.Entry.Key == circle[0]).Entry;
            mistakes.Add(
                start.Location, $"these are defined in a circle: {string.Join(" -> ", circle)}", "Give one of them values of its own.");
        }

        return ordered;
    }
}
