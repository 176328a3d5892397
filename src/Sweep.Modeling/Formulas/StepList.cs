namespace Sweep.Modeling.Formulas;

/// <summary>A formula being built. Equal steps are stored once, so a repeated part is evaluated once.</summary>
internal sealed class StepList
{
    private readonly List<Step> steps = [];
    private readonly List<int> positions = [];
    private readonly Dictionary<Step, int> indices = [];

    public Step this[int index] => steps[index];

    public int Add(Step step, int position)
    {
        if (!indices.TryGetValue(step, out int index))
        {
            indices[step] = index = steps.Count;
            steps.Add(step);
            positions.Add(position);
        }

        return index;
    }

    /// <summary>
    /// The formula whose value is that of the step <paramref name="last"/>, without the steps it does not need.
    /// </summary>
    public Formula ToFormula(int last, IReadOnlyList<string> names)
    {
        // Both tables are indexed by step + 1, so that the absent operand -1 needs no case of its own.
        bool[] needed = new bool[last + 2];
        needed[last + 1] = true;
        for (int i = last; i >= 0; i--)
        {
            if (needed[i + 1])
            {
                needed[steps[i].A + 1] = needed[steps[i].B + 1] = needed[steps[i].C + 1] = true;
            }
        }

        int[] moved = new int[last + 2];
        moved[0] = -1;
        List<Step> kept = [];
        List<int> keptPositions = [];
        for (int i = 0; i <= last; i++)
        {
            if (needed[i + 1])
            {
                Step step = steps[i];
                moved[i + 1] = kept.Count;
                kept.Add(step with { A = moved[step.A + 1], B = moved[step.B + 1], C = moved[step.C + 1] });
                keptPositions.Add(positions[i]);
            }
        }

        return new Formula(kept.ToArray(), keptPositions.ToArray(), names);
    }
}
