namespace Sweep.Modeling.Formulas;

/// <summary>What a formula or a name holds. Truths and numbers mix freely; words mix with neither.</summary>
internal enum FormulaType
{
    Number, Truth, Word,
}

/// <summary>Finds words where numbers belong, before anything is evaluated.</summary>
internal static class TypeChecker
{
    public static FormulaType Check(Step[] steps, int[] positions, Func<string, FormulaType> typeOfName)
    {
        var types = new FormulaType[steps.Length];
        bool IsWord(int operand) => operand >= 0 && types[operand] == FormulaType.Word;
        string Describe(int operand) => steps[operand].Text is { } text ? $"'{text}'" : "The result of if";

        void RequireNumber(int operand, int user)
        {
            if (IsWord(operand))
            {
                throw new FormulaException(positions[user], $"{Describe(operand)} is a word, but a number is needed here.",
                    "Words can only be compared with == or !=, as in if(name == \"word\", 1, 2).");
            }
        }

        void RequireAlike(int a, int b, int user, string clash)
        {
            if (IsWord(a) != IsWord(b))
            {
                throw new FormulaException(positions[user], $"{Describe(IsWord(a) ? a : b)} is a word, but {clash}.",
                    "Make both words, in quotation marks, or both numbers.");
            }
        }

        for (int i = 0; i < steps.Length; i++)
        {
            Step step = steps[i];
            if (step.IsEquality)
            {
                RequireAlike(step.A, step.B, i, "it is compared with a number");
            }
            else if (step.Operation == Operation.If)
            {
                RequireNumber(step.A, i);
                RequireAlike(step.B, step.C, i, "the other branch is a number");
            }
            else if (step.Operation != Operation.Missing)
            {
                RequireNumber(step.A, i);
                RequireNumber(step.B, i);
                RequireNumber(step.C, i);
            }

            types[i] = step.Operation switch
            {
                Operation.Name => typeOfName(step.Text!),
                Operation.Word => FormulaType.Word,
                Operation.If when types[step.B] == types[step.C] => types[step.B],
                Operation.Truth or Operation.Near or Operation.Missing => FormulaType.Truth,
                >= Operation.Less and <= Operation.Not => FormulaType.Truth,
                _ => FormulaType.Number,
            };
        }

        return types[^1];
    }
}
