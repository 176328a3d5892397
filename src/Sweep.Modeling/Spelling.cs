namespace Sweep.Modeling;

/// <summary>Forgives the ways a key may be written, and guesses what a misspelt one meant.</summary>
internal static class Spelling
{
    /// <summary>Trimmed, in lower case, with <c>_</c> for each hyphen and space.</summary>
    public static string Normalize(string key) => key.Trim().ToLowerInvariant().Replace('-', '_').Replace(' ', '_');

    /// <summary>The first of the closest known names, or null if more than a third of the letters would have to change.</summary>
    public static string? Nearest(string written, IEnumerable<string> known)
    {
        string wanted = Normalize(written);
        string? nearest = null;
        int least = int.MaxValue;
        foreach (string name in known)
        {
            string candidate = Normalize(name);
            int allowed = Math.Min(4, (Math.Max(wanted.Length, candidate.Length) + 1) / 3);
            if (Math.Abs(wanted.Length - candidate.Length) > allowed)
            {
                continue;
            }

            int distance = Distance(wanted, candidate);
            if (distance <= allowed && distance < least)
            {
                (nearest, least) = (name, distance);
            }
        }

        return nearest;
    }

    /// <summary>Damerau-Levenshtein: the fewest insertions, deletions, replacements and swaps of neighbours.</summary>
    private static int Distance(string a, string b)
    {
        int[] older = new int[b.Length + 1], previous = new int[b.Length + 1], row = new int[b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            (older, previous, row) = (previous, row, older);
            for (int j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    row[j] = i + j;
                    continue;
                }

                row[j] = Math.Min(Math.Min(previous[j], row[j - 1]) + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }
        }

        return row[b.Length];
    }
}
