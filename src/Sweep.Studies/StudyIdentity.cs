using System.IO.Hashing;
using System.Text;
using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Studies.Designs;

namespace Sweep.Studies;

/// <summary>
/// Computes <c>sweep.study_id</c>: the XXH128 of a text that spells out the points, the outputs, the methods and the columns.
/// Stored results are matched by it, so that text must never change, and no part of it may come from the name of a type or a member.
/// </summary>
internal static class StudyIdentity
{
    public static string Of(Design design, Model model)
    {
        IEnumerable<string>[] sections =
        [
            design.Identity,
            [model.Derived.Identity],
            .. model.Methods.Values.Select(method => new[] { method.Identity }),
            .. model.Schema.Select(column => new[] { $"ColumnInfo {{ Name = {column.Name}, Type = {WordFor(column.Type)} }}" }),
        ];
        return KeyText.Format(Hash(Join("\u001e", sections)));
    }

    public static UInt128 Hash(IEnumerable<string> pieces)
    {
        var hash = new XxHash128();
        foreach (string piece in pieces)
        {
            hash.Append(Encoding.UTF8.GetBytes(piece));
        }

        return hash.GetCurrentHashAsUInt128();
    }

    /// <summary>Joins texts that come in pieces, since a million cases make too long a text to hold.</summary>
    public static IEnumerable<string> Join(string separator, IEnumerable<IEnumerable<string>> texts) =>
        texts.SelectMany((pieces, index) => index == 0 ? pieces : pieces.Prepend(separator));

    /// <summary>A list of values, in pieces.</summary>
    public static IEnumerable<string> List<T>(IEnumerable<T> values) =>
        Join("\u001f", values.Chunk(1024).Select(some => new[] { string.Join('\u001f', some) }));

    public static string WordFor(bool truth) => truth ? "True" : "False";

    private static string WordFor(ColumnType type) => type switch
    {
        ColumnType.Real => "Real",
        ColumnType.Integer => "Integer",
        ColumnType.Boolean => "Boolean",
        ColumnType.Text => "Text",
        _ => throw new ArgumentOutOfRangeException(nameof(type)),
    };
}
