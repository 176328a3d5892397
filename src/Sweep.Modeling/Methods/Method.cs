using Sweep.Modeling.Forms;

namespace Sweep.Modeling.Methods;

/// <summary>
/// A way to solve an equation. It declares its settings and outputs once; validation, <c>sweep methods</c> and the columns of the
/// results all follow from that. One instance serves all jobs at once, so it keeps no state.
/// </summary>
public abstract class Method
{
    /// <summary>The name in study files, such as <c>mfs</c>. Two equations may each have a method of one name.</summary>
    public abstract string Name { get; }

    /// <summary>The equation that it solves; null for a method that needs no <c>problem</c>.</summary>
    public virtual Equation? Equation => null;

    /// <summary>Raise this whenever the answers change. It is part of every job's key, so old and new rows never mix.</summary>
    public virtual int Revision => 1;

    /// <summary>What it does and when to choose it, in a line or two.</summary>
    public abstract string Summary { get; }

    /// <summary>The paper that it follows, by author and title.</summary>
    public virtual string Reference => "";

    /// <summary>The keys under <c>method</c>.</summary>
    public virtual IReadOnlyList<Key> Settings => [];

    /// <summary>Which settings exclude each other.</summary>
    public virtual IReadOnlyList<KeyRule> SettingRules => [];

    /// <summary>The columns that it can report, in order.</summary>
    public abstract IReadOnlyList<Output> Outputs { get; }

    /// <summary>The histories and fields that it can store.</summary>
    public virtual IReadOnlyList<Series> Series => [];

    /// <summary>True if it reads <see cref="Job.Parameters"/> itself, so that none of a study's parameters counts as unused.</summary>
    internal virtual bool UsesEveryParameter => false;

    /// <summary>False if solving a point again may give another answer, so that each repeat of it is a job of its own.</summary>
    internal virtual bool IsDeterministic => true;

    /// <summary>Why this process may read studies of this method but not solve them; null if it may.</summary>
    internal virtual string? WhyNotHere => null;

    /// <summary>
    /// The columns for one study. Override it only where <see cref="Product.When"/> and <see cref="Product.ForEach"/> fall short.
    /// </summary>
    public virtual IEnumerable<Output> OutputsFor(Outline outline) =>
        Outputs.SelectMany(output => output.NamesFor(outline).Select(name => output with { Name = name }));

    /// <summary>The series for one study. Override it where their columns depend on the study.</summary>
    public virtual IEnumerable<Series> SeriesFor(Outline outline) =>
        Series.SelectMany(series => series.NamesFor(outline).Select(name => series with { Name = name }));

    /// <summary>
    /// Throws the <see cref="ProblemException"/>s that need no solving, in milliseconds. It is called for a few jobs before a study
    /// starts, so that a fault that no parameter can mend is refused then. <see cref="Solve"/> must refuse the same input itself.
    /// </summary>
    public virtual void Check(Job job)
    {
    }

    /// <summary>Solves one job on the calling thread and reports to it. It looks at <see cref="Job.Cancellation"/> often.</summary>
    /// <exception cref="ProblemException">The input is refused; the row fails with this reason.</exception>
    public abstract void Solve(Job job);

    /// <summary>
    /// Draws a job for the report, in milliseconds and without solving. This draws the outlines and probes of any problem with a region;
    /// an override calls it first, and adds the method's nodes and sources.
    /// </summary>
    internal virtual void Draw(Job job, Drawing drawing) => drawing.AddProblem(job.AnyProblem);

    /// <summary>The name with its equation, such as <c>laplace/mfs</c>.</summary>
    public override string ToString() => Equation is null ? Name : $"{Equation.Name}/{Name}";
}
