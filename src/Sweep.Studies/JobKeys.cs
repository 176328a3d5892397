using System.Buffers;
using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;

namespace Sweep.Studies;

/// <summary>
/// Computes <c>job_key</c>: the XXH128 of what decides a job's answer. Stored results are matched by it, so the bytes hashed must never
/// change: the hash of the method's identity and the sorted parameter names, then each value in that order.
/// </summary>
internal sealed class JobKeys
{
    private readonly Model model;
    private readonly string[] names;
    private readonly UInt128 withoutMethod;
    private readonly Dictionary<PreparedMethod, UInt128> prefixes;

    public JobKeys(Model model, IEnumerable<string> parameters)
    {
        this.model = model;
        names = [.. parameters.Order(StringComparer.Ordinal)];
        withoutMethod = Hash(string.Join(',', names));
        prefixes = model.Methods.Values.ToDictionary(method => method, method => Hash($"{method.Identity}\n{string.Join(',', names)}"));
    }

    /// <summary>The key of each row of a table that has the parameters.</summary>
    public UInt128[] Of(Table points)
    {
        Column[] columns = [.. names.Select(name => points[name])];
        var keys = new UInt128[points.RowCount];
        var bytes = new ArrayBufferWriter<byte>();
        for (int row = 0; row < keys.Length; row++)
        {
            bytes.ResetWrittenCount();
            var prefix = prefixes.Count == 0 ? withoutMethod : prefixes[model.MethodAt(points, row)!];
            BinaryPrimitives.WriteUInt128LittleEndian(bytes.GetSpan(16), prefix);
            bytes.Advance(16);
            foreach (var column in columns)
            {
                Append(bytes, column, row);
            }

            keys[row] = XxHash128.HashToUInt128(bytes.WrittenSpan);
        }

        return keys;
    }

    private static UInt128 Hash(string text) => XxHash128.HashToUInt128(Encoding.UTF8.GetBytes(text));

    private static void Append(ArrayBufferWriter<byte> bytes, Column column, int row)
    {
        // A number is its bits, with one zero and one NaN. A word is a NaN that carries its length, then its UTF-8.
        const long NaN = 0x7FF8_0000_0000_0000;
        string? word = column.IsText ? column.Texts[row] : null;
        long bits = word is not null ? NaN + 1 + word.Length
            : column.IsNull(row) ? NaN
            : BitConverter.DoubleToInt64Bits(column.Numbers[row] + 0.0);
        BinaryPrimitives.WriteInt64LittleEndian(bytes.GetSpan(8), bits);
        bytes.Advance(8);
        if (word is not null)
        {
            Encoding.UTF8.GetBytes(word, bytes);
        }
    }
}
