namespace Sweep.Modeling.Formulas;

/// <summary>
/// Recursive descent, with one method for each level of precedence. Only brackets recurse: runs of operators are loops.
/// Each method returns the step that holds its value.
/// </summary>
/// <remarks>
/// Written by hand for the sake of start-up: the first parse in a process took 18 ms of processor time, against 103 ms for
/// an arithmetic-only grammar in Parlot 2.3.
/// </remarks>
internal sealed class Parser(string text)
{
    private static readonly string[] Units =
        ["m", "mm", "cm", "km", "kg", "N", "kN", "MN", "Pa", "kPa", "MPa", "GPa", "psi", "Hz", "kHz", "rad", "deg", "days"];

    private readonly Scanner scanner = new(text);
    private readonly StepList steps = new();
    private readonly List<string> names = [];
    private readonly Dictionary<string, int> stepOfName = [];
    private int depth;

    /// <summary>Why <see cref="Parse"/> returned null.</summary>
    public FormulaException? Mistake => scanner.Mistake;

    public Formula? Parse()
    {
        scanner.Advance();
        if (scanner.Token == Token.End)
        {
            Fail(0, "The formula is empty.", "Write a number or a formula.");
        }

        int last = Level(Precedence.Or);
        if (scanner.Token != Token.End)
        {
            FailAfterValue();
        }

        return Mistake is null ? steps.ToFormula(last, names) : null;
    }

    private int Level(Precedence level) => level switch
    {
        Precedence.Not => Negation(),
        Precedence.Comparison => Comparison(),
        Precedence.Sign => SignedPower(),
        _ => LeftToRight(level),
    };

    private bool At(Precedence level) => scanner.Token == Token.Operator && CanonicalText.PrecedenceOf(scanner.Operator) == level;

    private bool Take(Operation operation)
    {
        bool found = scanner.Token == Token.Operator && scanner.Operator == operation;
        if (found)
        {
            scanner.Advance();
        }

        return found;
    }

    /// <summary>Reads an operator and its right operand.</summary>
    private int Binary(int left, Precedence level)
    {
        Operation operation = scanner.Operator;
        int position = scanner.Start;
        scanner.Advance();
        return steps.Add(new Step(operation, left, Level(level + 1)), position);
    }

    private int LeftToRight(Precedence level)
    {
        int value = Level(level + 1);
        while (At(level))
        {
            value = Binary(value, level);
        }

        return value;
    }

    private int Negation()
    {
        int count = 0, position = scanner.Start;
        while (Take(Operation.Not))
        {
            count++;
        }

        return Repeat(Operation.Not, count, Comparison(), position);
    }

    private int Comparison()
    {
        int left = Level(Precedence.Sum), value = left;
        for (bool first = true; At(Precedence.Comparison); first = false)
        {
            int position = scanner.Start, link = Binary(left, Precedence.Comparison);
            value = first ? link : steps.Add(new Step(Operation.Chain, value, link), position);
            left = steps[link].B;
        }

        return value;
    }

    /// <summary>Reads <c>-a^-b^c</c> from the left and builds <c>-(a^(-(b^c)))</c> from the right.</summary>
    private int SignedPower()
    {
        int position = scanner.Start;
        List<int> minuses = [], bases = [];
        do
        {
            minuses.Add(CountMinuses());
            bases.Add(Primary());
        }
        while (Take(Operation.Power));

        int value = -1;
        for (int i = bases.Count - 1; i >= 0; i--)
        {
            value = value < 0 ? bases[i] : steps.Add(new Step(Operation.Power, bases[i], value), position);
            value = Repeat(Operation.Negate, minuses[i], value, position);
        }

        return value;
    }

    private int CountMinuses()
    {
        int count = 0;
        for (; At(Precedence.Sum); scanner.Advance())
        {
            count += scanner.Operator == Operation.Subtract ? 1 : 0;
        }

        return count;
    }

    private int Repeat(Operation operation, int count, int value, int position)
    {
        for (int i = 0; i < count; i++)
        {
            value = steps.Add(new Step(operation, value), position);
        }

        return value;
    }

    private int Primary()
    {
        Token token = scanner.Token;
        int position = scanner.Start;
        string written = scanner.Text;
        double number = scanner.Number;
        switch (token)
        {
            case Token.Open:
                return Bracketed(null, position);
            case Token.End:
                return Fail(position, $"The formula ends after '{scanner.Previous}'.", "Add the value that should follow.");
            case Token.Operator when scanner.Operator == Operation.Not:
                return Fail(position, $"'not' cannot follow '{scanner.Previous}'.", "Put it in brackets: (not x).");
            case Token.Operator or Token.Close or Token.Comma:
                return Fail(position, $"A value is missing before '{written}'.", $"Add the value, or remove '{written}'.");
        }

        scanner.Advance();
        return token switch
        {
            Token.Number => Constant(number, position),
            Token.Truth => steps.Add(new Step(Operation.Truth) { Number = number }, position),
            Token.Word => steps.Add(new Step(Operation.Word) { Text = written[1..^1] }, position),
            _ when scanner.Token != Token.Open => Name(written, position),
            _ when Function.Find(written) is { } function => Bracketed(function, position),
            _ => Fail(position, $"There is no function '{written}'.",
                Spelling.Nearest(written, Function.All.Select(known => known.Name)) is { } nearest
                    ? $"Did you mean '{nearest}'? To multiply, write {written}*(...)."
                    : $"To multiply, write {written}*(...)."),
        };
    }

    private int Constant(double number, int position) => steps.Add(new Step(Operation.Number) { Number = number }, position);

    private int Name(string name, int position)
    {
        if (!stepOfName.TryGetValue(name, out int step))
        {
            stepOfName[name] = step = steps.Add(new Step(Operation.Name) { Text = name, Argument = names.Count }, position);
            names.Add(name);
        }

        return step;
    }

    /// <summary>Reads a function's arguments or, with no function, one value in brackets.</summary>
    private int Bracketed(Function? function, int position)
    {
        int open = scanner.Start;
        if (++depth > Formula.NestingLimit)
        {
            return Fail(open, $"Brackets are nested more than {Formula.NestingLimit} deep.", "Make a part of it a parameter.");
        }

        List<int> arguments = [];
        bool decimalComma = false;
        do
        {
            decimalComma |= scanner.AtDecimalComma;
            scanner.Advance();
            if (function is null || arguments.Count > 0 || scanner.Token != Token.Close)
            {
                arguments.Add(Level(Precedence.Or));
            }
        }
        while (function is not null && scanner.Token == Token.Comma);

        if (scanner.Token != Token.Close)
        {
            return scanner.Token == Token.End
                ? Fail(open, "This bracket is never closed.", "Add the missing ')'.")
                : FailAfterValue();
        }

        if (function is not null && (arguments.Count < function.Least || arguments.Count > function.Most))
        {
            return FailCount(function, arguments.Count, decimalComma, position);
        }

        depth--;
        scanner.Advance();
        return function is null ? arguments[0] : Call(function, arguments, position);
    }

    private int Call(Function function, List<int> arguments, int position)
    {
        if (function.Most == Function.Any)
        {
            return arguments.Aggregate((left, right) => steps.Add(new Step(function.Operation, left, right), position));
        }

        if (function.Order >= 0)
        {
            arguments.Insert(0, Constant(function.Order, position));
        }
        else if (function.Operation == Operation.Round && arguments.Count == 1)
        {
            arguments.Add(Constant(0, position));
        }

        int Operand(int index) => index < arguments.Count ? arguments[index] : -1;
        return steps.Add(new Step(function.Operation, Operand(0), Operand(1), Operand(2)), position);
    }

    private int FailCount(Function function, int count, bool decimalComma, int position)
    {
        string wanted = function.Most == Function.Any ? $"{function.Least} or more arguments"
            : function.Most > function.Least ? $"{function.Least} or {function.Most} arguments"
            : function.Most == 1 ? "1 argument" : $"{function.Most} arguments";
        string hint = decimalComma && count > function.Most ? ", and decimals with a point: 0.5" : "";
        return Fail(
            position, $"{function.Name} takes {wanted}, not {count}.", $"Write {function.Name}({function.Parameters}){hint}.");
    }

    /// <summary>Explains a token that cannot follow a complete value.</summary>
    private int FailAfterValue()
    {
        string before = scanner.Previous, after = scanner.Text;
        int position = scanner.Start;
        string gap = $"An operator is missing between '{before}' and '{after}'.";
        return scanner.Token switch
        {
            Token.Close => Fail(position, "This bracket closes nothing.", "Remove it, or add the missing '('."),
            Token.Comma when scanner.AtDecimalComma =>
                Fail(position, "A comma stands inside a number.", "Write a decimal point, as in 0.5; a thousand is 1000."),
            Token.Comma => Fail(position, "A comma stands outside a function's arguments.", "Write a list as [a, b]."),
            Token.Operator => Fail(position, gap, "Write 'and not' or 'or not'."),
            Token.Word or Token.Truth => Fail(position, gap, "To compare them, write ==."),
            _ when Function.Find(before) is not null =>
                Fail(position, $"The function {before} needs brackets.", $"Write {before}({after})."),
            _ when Units.Contains(after) && char.IsAsciiDigit(before[^1]) => Fail(
                position, gap, $"Numbers take no units: keep all in one system, and leave {after} out. A product is {before}*{after}."),
            _ => Fail(position, gap, $"Write {before}*{after}{(scanner.Token == Token.Open ? "...)" : "")}."),
        };
    }

    /// <summary>Notes the mistake, and returns a stand-in value so that the callers can run out.</summary>
    private int Fail(int position, string cause, string mend)
    {
        scanner.Fail(position, cause, mend);
        return Constant(0, position);
    }
}
