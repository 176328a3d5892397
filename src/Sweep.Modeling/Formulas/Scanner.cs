using System.Globalization;

namespace Sweep.Modeling.Formulas;

internal enum Token
{
    End, Number, Truth, Word, Name, Operator, Open, Close, Comma,
}

/// <summary>
/// Cuts a formula into tokens. After the first mistake it yields only the end, so parsing stops without a throw.
/// </summary>
internal sealed class Scanner(string text)
{
    private int end;

    public Token Token { get; private set; }

    public int Start { get; private set; }

    public double Number { get; private set; }

    public Operation Operator { get; private set; }

    /// <summary>The token as it was written.</summary>
    public string Text => text[Start..end];

    /// <summary>The token before this one, as it was written.</summary>
    public string Previous { get; private set; } = "";

    public FormulaException? Mistake { get; private set; }

    public bool AtDecimalComma => Token == Token.Comma && char.IsAsciiDigit(At(Start - 1)) && char.IsAsciiDigit(At(end));

    public void Fail(int position, string cause, string mend)
    {
        Mistake ??= new FormulaException(position, cause, mend);
        (Token, Start, end) = (Token.End, text.Length, text.Length);
    }

    public void Advance()
    {
        Previous = Text;
        while (char.IsWhiteSpace(At(end)) || At(end) is '\u200B' or '\uFEFF')
        {
            end++;
        }

        Start = end;
        char first = At(end);
        if (end == text.Length)
        {
            Token = Token.End;
        }
        else if (char.IsAsciiDigit(first) || (first == '.' && char.IsAsciiDigit(At(end + 1))))
        {
            ScanNumber();
        }
        else if (char.IsLetter(first) || first == '_')
        {
            ScanName();
        }
        else if (first is '"' or '\'')
        {
            (Token, end) = (Token.Word, text.IndexOf(first, Start + 1) + 1);
            if (end == 0)
            {
                Fail(Start, "This quotation mark is never closed.", $"Add {first} after the word.");
            }
        }
        else
        {
            ScanSymbol(first, At(end + 1));
        }
    }

    private char At(int index) => (uint)index < (uint)text.Length ? text[index] : '\0';

    private void ScanNumber()
    {
        SkipDigits();
        if (At(end) == '.')
        {
            end++;
            SkipDigits();
        }

        int exponent = end + (At(end + 1) is '+' or '-' or '−' ? 2 : 1);
        if (At(end) is 'e' or 'E' && char.IsAsciiDigit(At(exponent)))
        {
            end = exponent;
            SkipDigits();
        }

        Token = Token.Number;
        Number = double.Parse(Text.Replace("_", "").Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture);
        if (At(end) == '.')
        {
            Fail(end, $"The number {Text} is followed by a stray point.", "Write it like 1.5 or 1.5e-3.");
        }
        else if (double.IsInfinity(Number))
        {
            Fail(Start, $"The number {Text} is too large.", "Keep it below 1.8e308.");
        }
    }

    private void SkipDigits()
    {
        while (char.IsAsciiDigit(At(end)) || (At(end) == '_' && char.IsAsciiDigit(At(end + 1))))
        {
            end++;
        }
    }

    private void ScanName()
    {
        while (char.IsLetterOrDigit(At(end)) || At(end) is '_' or (>= '₀' and <= '₉'))
        {
            end++;
        }

        (Token, Operator, Number) = (Text == "π" ? "pi" : Text.ToLowerInvariant()) switch
        {
            "and" => (Token.Operator, Operation.And, 0),
            "or" => (Token.Operator, Operation.Or, 0),
            "not" => (Token.Operator, Operation.Not, 0),
            "true" => (Token.Truth, Operation.Truth, 1),
            "false" => (Token.Truth, Operation.Truth, 0),
            "pi" => (Token.Number, Operation.Number, Math.PI),
            _ => (Token.Name, Operation.Name, 0),
        };
    }

    private void ScanSymbol(char first, char second)
    {
        bool pair = (first, second) is ('*', '*') or ('<' or '>' or '=' or '!', '=') or ('<', '>');
        end += pair || char.IsSurrogatePair(first, second) ? 2 : 1;
        Token = first switch { '(' => Token.Open, ')' => Token.Close, ',' => Token.Comma, _ => Token.Operator };
        Operator = Text switch
        {
            "+" => Operation.Add,
            "-" or "−" or "–" => Operation.Subtract,
            "*" or "×" or "·" or "⋅" => Operation.Multiply,
            "/" or "÷" => Operation.Divide,
            "^" or "**" => Operation.Power,
            "<" => Operation.Less,
            "<=" or "≤" => Operation.LessOrEqual,
            ">" => Operation.Greater,
            ">=" or "≥" => Operation.GreaterOrEqual,
            "==" => Operation.Equal,
            "!=" or "<>" or "≠" => Operation.NotEqual,
            _ => Operation.Number,
        };
        if (Token == Token.Operator && Operator == Operation.Number)
        {
            string shown = char.IsControl(first) || (char.IsSurrogate(first) && Text.Length == 1)
                ? $"The character U+{(int)first:X4}"
                : $"'{Text}'";
            Fail(Start, $"{shown} has no meaning in a formula.", MendFor(first));
        }
    }

    private static string MendFor(char symbol) => symbol switch
    {
        '=' => "Compare with ==, <= or >=.",
        '&' => "Write 'and'.",
        '|' => "Write 'or', or abs(x) for |x|.",
        '!' or '~' => "Write 'not' or !=; a factorial is gamma(n + 1).",
        '%' => "Write mod(a, b) for a remainder, or 0.05 for 5%.",
        '[' or ']' or '{' or '}' => "Use round brackets.",
        '²' or '³' => "Write a power like x^2.",
        '√' => "Write sqrt(x).",
        '°' => "Angles are in radians: write 30*pi/180.",
        ';' => "Separate arguments with commas.",
        '?' or ':' => "Write if(condition, then, otherwise).",
        '“' or '”' or '‘' or '’' => "Use straight quotation marks.",
        '.' => "Write names and functions without a prefix, and numbers like 0.5.",
        _ => "Remove it, or put the word in quotation marks.",
    };
}
