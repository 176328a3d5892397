using CsCheck;
using Sweep.Messaging;
using Sweep.Modeling.Tables;

namespace Sweep.Runner.Tests;

public sealed class MessagingTests
{
    private static readonly ColumnInfo[] Schema = [new("number", ColumnType.Real), new("word", ColumnType.Text)];

    private static readonly Gen<string?> Words = Gen.Int[0, 3].Select(index => new[] { "ok", "", "é π", null }[index]);

    private static readonly Gen<Table> Tables = Gen.Select(Gen.Double, Words).Array[0, 30].Select(rows => new Table(
        [new Column(Schema[0], [.. rows.Select(row => row.Item1)]), new Column(Schema[1], [.. rows.Select(row => row.Item2)])],
        rows.Length));

    [Fact]
    public void Tables_TravelBitForBit() => Tables.Seeded("0000000000b1").Sample(
        table =>
        {
            var back = TableCodec.Decode(TableCodec.Encode(new ResultSet(table)), Schema).Rows;
            Assert.Equal(
                table["number"].Numbers.Select(BitConverter.DoubleToInt64Bits),
                back["number"].Numbers.Select(BitConverter.DoubleToInt64Bits));
            Assert.Equal(table["word"].Texts, back["word"].Texts);
        });

    [Fact]
    public void RunsOfNumbers_TravelBitForBitInFewBytes()
    {
        var first = Gen.OneOf(Gen.Double, Gen.Int[0, 4].Select(k => new[] { -0.0, 0.1, -3, double.NaN, 9007199254740990 }[k]));
        Gen.Select(first, Gen.Int[0, 1], Gen.Int[40, 200]).Array[1, 5].Seeded("0000000000b3").Sample(
            runs =>
            {
                double[] numbers = [.. runs.SelectMany(run => Enumerable.Range(0, run.Item3).Select(i => run.Item1 + run.Item2 * i))];
                byte[] bytes = TableCodec.Encode(new ResultSet(new Table([new Column(Schema[0], numbers)], numbers.Length)));
                double[] back = TableCodec.Decode(bytes, Schema[..1]).Rows["number"].Numbers;
                Assert.Equal(numbers.Select(BitConverter.DoubleToInt64Bits), back.Select(BitConverter.DoubleToInt64Bits));
            });
        double[] jobs = [.. Enumerable.Range(5, 1000).Select(job => (double)job)];
        Assert.InRange(TableCodec.Encode(new ResultSet(new Table([new Column(Schema[0], jobs)], 1000))).Length, 1, 40);
    }

    [Fact]
    public void DamagedBytes_GiveATableOrARefusal() => Gen.Select(Tables, Gen.Int[0, 1000], Gen.Byte, Gen.Int[0, 3])
            .Seeded("0000000000b2").Sample(
        (table, place, value, cut) =>
        {
            byte[] bytes = TableCodec.Encode(new ResultSet(table))[..^cut];
            bytes[place % bytes.Length] = value;
            Assert.True(Record.Exception(() => TableCodec.Decode(bytes, Schema)) is null or InvalidDataException);
        },
        iter: 3000);

    [Theory]
    [InlineData("amqp://host", "guest", "guest", 5672, "/")]
    [InlineData("amqps://ann:p%40ss%2Fw%3Ard@host/lab", "ann", "p@ss/w:rd", 5671, "lab")]
    [InlineData("amqp://ann:a:b@host:1234/%2F", "ann", "a:b", 1234, "/")]
    public void BrokerUrl_IsTakenApart(string url, string user, string password, int port, string virtualHost)
    {
        var broker = BrokerAddress.Parse(url);

        Assert.Equal((user, password, port, virtualHost), (broker.User, broker.Password, (int)broker.Port, broker.VirtualHost));
    }

    [Theory]
    [InlineData("http://ann:secret@host")]
    [InlineData("amqp://ann:12/secret@host")]
    [InlineData("amqp://ann:secret#1@host")]
    [InlineData("ann:secret@host")]
    public void BadBrokerUrl_IsRefusedWithoutItsPassword(string url) =>
        Assert.DoesNotContain("secret", Assert.Throws<FormatException>(() => BrokerAddress.Parse(url)).Message, StringComparison.Ordinal);
}
