using System.Text.Json.Nodes;
using Sweep.Modeling.Documents;

namespace Sweep.Modeling.Forms;

/// <summary>
/// How a value is written in a study file. A form checks what the user wrote, turns it into a function of the parameters, and
/// describes itself for <c>sweep methods</c> and editors. The static members build forms out of smaller ones.
/// </summary>
public abstract class Form
{
    private protected Form()
    {
    }

    /// <summary>Any finite number.</summary>
    public static Form<double> Number { get; } = new NumberForm("a number", _ => true);

    /// <summary>A number above 0.</summary>
    public static Form<double> Positive { get; } = new NumberForm("a number above 0", value => value > 0);

    /// <summary><c>true</c> or <c>false</c> (also yes, no, on, off), or a condition on the parameters.</summary>
    public static Form<bool> Flag { get; } = new FlagForm();

    /// <summary>Text, taken as it stands.</summary>
    public static Form<string> Text { get; } = new TextForm();

    /// <summary>What to write, in words that fit "takes ...": "a number above 0".</summary>
    public abstract string Description { get; }

    /// <summary>A number of at least <paramref name="least"/>.</summary>
    public static Form<double> AtLeast(double least) =>
        new NumberForm($"a number of at least {Prose.Number(least)}", value => value >= least);

    /// <summary>A number in a range that includes its ends.</summary>
    public static Form<double> Between(double least, double most) =>
        new NumberForm($"a number from {Prose.Number(least)} to {Prose.Number(most)}", value => value >= least && value <= most);

    /// <summary>A whole number in a range that includes its ends. <c>3.0</c> counts as 3.</summary>
    public static Form<int> Count(int least, int most = int.MaxValue) => new NumberForm(
        most == int.MaxValue ? $"a whole number of at least {least}" : $"a whole number from {least} to {most}",
        // A count computed as 0.1*30 may miss by an ulp, which no user means.
        value => Math.Abs(value - Math.Round(value)) <= 1e-12 * Math.Abs(value) && Math.Round(value) >= least && value <= most)
    {
        IsCount = true,
    }.Select(value => (int)Math.Round(value));

    /// <summary>One of an enumeration's members, written in lower case with <c>_</c> between words.</summary>
    public static Form<T> Choice<T>()
        where T : struct, Enum
    {
        // Anything generic in T is compiled anew for each enumeration, at every start.
        Type type = typeof(T);
        Array members = Enum.GetValues(type);
        return new ChoiceForm([.. members.Cast<Enum>().Select(ChoiceForm.WordFor)]).Select(index => (T)members.GetValue(index)!);
    }

    /// <summary>One of some words, each of which stands for a value.</summary>
    public static Form<T> Choice<T>(params IReadOnlyList<(string Word, T Value)> choices) =>
        new ChoiceForm([.. choices.Select(choice => choice.Word)]).Select(index => choices[index].Value);

    /// <summary>A formula of the parameters and of some variables.</summary>
    public static Form<FieldFormula> Field(params IReadOnlyList<string> variables) => new FieldForm(variables);

    /// <summary>
    /// A formula that may also use <c>i</c>, as its two parts. Variables <c>u_re</c> and <c>u_im</c> offer the complex <c>u</c> too.
    /// </summary>
    public static Form<(FieldFormula Real, FieldFormula Imaginary)> ComplexField(params IReadOnlyList<string> variables) =>
        new ComplexFieldForm(variables);

    /// <summary>A list, <c>[a, b, ...]</c>, whose length is in a range that includes its ends.</summary>
    public static Form<IReadOnlyList<T>> List<T>(Form<T> item, int least = 0, int most = int.MaxValue) =>
        new ListForm<T>(item, least, most);

    /// <summary>
    /// A mapping whose keys the user chooses, in the order written. By default they must be fit to name columns and files.
    /// </summary>
    /// <param name="item">The form of each value.</param>
    /// <param name="keys">The keys allowed, in any letter case; null for any plain name.</param>
    /// <param name="numbered">Whether 1, 2, 3... are allowed beside <paramref name="keys"/>.</param>
    public static Form<IReadOnlyList<(string Name, T Value)>> Named<T>(
        Form<T> item, IReadOnlyList<string>? keys = null, bool numbered = false) => new NamedForm<T>(item, keys, numbered);

    /// <summary>A mapping with known keys, from which <paramref name="build"/> makes a value.</summary>
    /// <param name="keys">The keys.</param>
    /// <param name="build">
    /// Makes an immutable value, or throws <see cref="ProblemException"/>. Jobs share it if no parameter reaches it.
    /// </param>
    /// <param name="rules">Which keys exclude each other.</param>
    public static Form<T> Mapping<T>(IReadOnlyList<Key> keys, Func<Section, T> build, params IReadOnlyList<KeyRule> rules) =>
        new MappingForm(keys, rules).Select(build);

    /// <summary>The first of several forms whose shape (single value, list of that length, mapping) fits what is written.</summary>
    public static Form<T> Either<T>(params IReadOnlyList<Form<T>> forms) => new EitherForm<T>(forms);

    /// <summary>Whether the node has this form's outer shape, whatever it holds.</summary>
    internal abstract bool Fits(Node node);

    /// <summary>The form as JSON Schema.</summary>
    internal abstract JsonObject Schema();

    internal abstract Swept? ReadUntyped(Node node, Reading reading);
}

/// <summary>How a value of type <typeparamref name="T"/> is written in a study file.</summary>
public abstract class Form<T> : Form
{
    private protected Form()
    {
    }

    /// <summary>The same writing, converted. The conversion may refuse by throwing <see cref="ProblemException"/>.</summary>
    public Form<TResult> Select<TResult>(Func<T, TResult> convert) => new Converted<TResult>(this, convert);

    /// <summary>Null after a mistake, which has then been reported.</summary>
    internal abstract Swept<T>? Read(Node node, Reading reading);

    internal sealed override Swept? ReadUntyped(Node node, Reading reading) => Read(node, reading);

    private sealed class Converted<TResult>(Form<T> inner, Func<T, TResult> convert) : Form<TResult>
    {
        public override string Description => inner.Description;

        internal override bool Fits(Node node) => inner.Fits(node);

        internal override JsonObject Schema() => inner.Schema();

        internal override Swept<TResult>? Read(Node node, Reading reading) => inner.Read(node, reading) is { } read
            ? reading.Finish(read.Canonical, read.Varies, values => convert(read.At(values)))
            : null;
    }
}
