namespace Sweep.EndToEnd.Tests;

internal static class SampleStudies
{
    /// <summary>Three jobs with no method. It ends with a line break, so that keys can be added.</summary>
    public const string Squares = """
        parameters:
          a: [1, 2, 3]
        outputs:
          square: a*a

        """;

    /// <summary>Jobs 0 and 1 have no finite logarithm.</summary>
    public const string Logarithms = """
        parameters:
          a: [-1, 0, 1]
        outputs:
          logarithm: log(a)
          twice: 2*a
        """;

    /// <summary>Sloshing jobs with a series, each of which takes about a tenth of a second.</summary>
    public static string Tanks(int jobs) => $$"""
        parameters:
          frequency: {from: 3, to: 4, count: {{jobs}}}
        problem:
          equation: sloshing
          tank: {width: 0.9, depth: 0.6}
          forcing: 0.002 * frequency^2 * sin(frequency*t)
          end_time: 5
        method: {name: multiscale-trefftz}
        """;
}
