using System.Diagnostics.CodeAnalysis;

namespace Sweep.Modeling.Formulas;

/// <summary>A parsed formula. Immutable, and so safe to share between threads.</summary>
internal sealed class Formula
{
    /// <summary>How deep brackets and calls may nest.</summary>
    public const int NestingLimit = 64;

    private readonly Step[] steps;
    private readonly int[] positions;
    private SpanEvaluator? spanEvaluator;
    private string? text;

    internal Formula(Step[] steps, int[] positions, IReadOnlyList<string> names)
    {
        this.steps = steps;
        this.positions = positions;
        Names = names;
    }

    /// <summary>The free variables in order of first use, which is the order of the arguments.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The operations, each after its operands; the last gives the result.</summary>
    public IReadOnlyList<Step> Steps => steps;

    /// <summary>Each <c>name == "word"</c> or <c>name != "word"</c>, either way round.</summary>
    public IEnumerable<(string Name, string Word)> ComparedWords
    {
        get
        {
            foreach (Step step in steps.Where(step => step.IsEquality))
            {
                Step a = steps[step.A], b = steps[step.B];
                (Step name, Step word) = a.Operation == Operation.Name ? (a, b) : (b, a);
                if (name.Operation == Operation.Name && word.Operation == Operation.Word)
                {
                    yield return (name.Text!, word.Text!);
                }
            }
        }
    }

    /// <exception cref="FormulaException">The text is not a formula.</exception>
    public static Formula Parse(string text)
    {
        var parser = new Parser(text);
        return parser.Parse() ?? throw parser.Mistake!;
    }

    public static bool TryParse(string text, [NotNullWhen(true)] out Formula? formula) =>
        (formula = new Parser(text).Parse()) is not null;

    /// <summary>Whether the text can name a variable. A function's name can; a keyword and <c>pi</c> cannot.</summary>
    public static bool IsName(string text)
    {
        var scanner = new Scanner(text);
        scanner.Advance();
        return scanner.Token == Token.Name && scanner.Text.Length == text.Length;
    }

    /// <summary>Whether the name occurs. A derivative may have lost some of its <see cref="Names"/>.</summary>
    public bool DependsOn(string name) => Array.Exists(steps, step => step.Operation == Operation.Name && step.Text == name);

    /// <summary>The type of the result.</summary>
    /// <exception cref="FormulaException">A word meets arithmetic, or is compared with a number.</exception>
    public FormulaType Check(Func<string, FormulaType> typeOfName) => TypeChecker.Check(steps, positions, typeOfName);

    /// <summary>The value for arguments in the order of <see cref="Names"/>. Truth is 1 or 0, and NaN where unknown.</summary>
    public Value Evaluate(ReadOnlySpan<Value> arguments)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(arguments.Length, Names.Count);
        return ScalarEvaluator.Evaluate(steps, arguments);
    }

    /// <summary>Fills <paramref name="result"/> with exactly the numbers that evaluating each element alone would give.</summary>
    public void Evaluate(ReadOnlySpan<Argument> arguments, Span<double> result)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(arguments.Length, Names.Count);
        (spanEvaluator ??= new SpanEvaluator(steps)).Evaluate(arguments, result);
    }

    /// <summary>The exact partial derivative. It takes the same arguments as this formula.</summary>
    /// <exception cref="FormulaException">The order of a Bessel or polygamma function varies with the name.</exception>
    public Formula Derivative(string name) => new Differentiator(steps, positions).Differentiate(name, Names);

    /// <summary>
    /// Its comparisons and roundings, innermost first, as formulas of the same arguments. Each is piecewise constant, and this formula
    /// can jump only where one of them does.
    /// </summary>
    public IEnumerable<Formula> Switches()
    {
        var list = new StepList();
        Array.ForEach(steps, step => list.Add(step, 0));
        foreach (var (index, step) in steps.Index())
        {
            if (step.Operation is (>= Operation.Less and <= Operation.GreaterOrEqual) or (>= Operation.Sign and <= Operation.Round))
            {
                yield return list.ToFormula(index, Names);
            }
            else if (step.Operation == Operation.Mod)
            {
                yield return list.ToFormula(list.Add(new(Operation.Floor, list.Add(new(Operation.Divide, step.A, step.B), 0)), 0), Names);
            }
        }
    }

    /// <summary>The real and imaginary parts, if <c>i</c> is the imaginary unit. See <see cref="ComplexSplitter"/>.</summary>
    public (Formula Real, Formula Imaginary) Split(IReadOnlyList<string> names) => new ComplexSplitter(steps, positions, names).Split();

    /// <summary>Canonical text: the same for every spelling of a formula, in every version of Sweep.</summary>
    public override string ToString() => text ??= CanonicalText.Write(steps);
}
