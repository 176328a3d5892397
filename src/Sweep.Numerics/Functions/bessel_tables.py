"""Writes BesselTables.cs: python3 bessel_tables.py > BesselTables.cs. Needs mpmath.

Each table holds two polynomials in t, one for order 0 and one for order 1, interleaved, highest power first.
A fit interpolates at Chebyshev points of -1 <= t <= 1 in 50 digits, and drops the terms that are below rounding.
"""
from mpmath import besseli, besselj, besselk, bessely, cos, digamma, exp, factorial, log, mp, mpf, pi, sin, sqrt

mp.dps = 50
POINTS = 40


def fit(function):
    angles = [pi * (j + mpf(1) / 2) / POINTS for j in range(POINTS)]
    values = [[function(order, cos(angle)) for angle in angles] for order in (0, 1)]
    series = [[sum(v * cos(k * a) for v, a in zip(row, angles)) * (2 if k else 1) / POINTS for k in range(POINTS)] for row in values]
    count = 1 + max(k for row in series for k in range(POINTS) if abs(row[k]) > 4e-17)
    chebyshev = [[1], [0, 1]]
    while len(chebyshev) < count:
        chebyshev.append([2 * a - b for a, b in zip([0] + chebyshev[-1], chebyshev[-2] + [0, 0])])
    return [[sum(row[k] * chebyshev[k][power] for k in range(power, count)) for power in range(count)] for row in series]


def near(edge, function):
    return fit(lambda n, t: function(n, edge * sqrt((t + 1) / 2)))


def far(edge, function, root=1):
    return fit(lambda n, t: function(n, edge / ((t + 1) / 2) ** (mpf(1) / root)))


def hankel(n, x):
    phase, j, y = x - (2 * n + 1) * pi / 4, besselj(n, x), bessely(n, x)
    return [sqrt(pi * x / 2) * part for part in (j * cos(phase) + y * sin(phase), y * cos(phase) - j * sin(phase))]


def kelvin_series(factor):
    terms = [1j**m / factorial(m) ** 2 * factor(m) for m in range(15)]
    return [terms[:-1], [m * term for m, term in enumerate(terms)][1:]]


def kelvin_far(n, x):
    turn = exp(1j * pi / 4)
    return sqrt(x) * exp(x * turn) * turn**n * besselk(n, x * turn)


def parts(name, meaning, table):
    return [(name + "Real", meaning, [[c.real for c in row] for row in table]),
            (name + "Imaginary", "Their imaginary parts.", [[c.imag for c in row] for row in table])]


TABLES = [
    ("NearJ", "J0 and J1/x, in t = x²/18 - 1.", near(6, lambda n, x: besselj(n, x) / x**n)),
    ("NearY", "Y0 - (2/π) J0 ln x and (Y1 - (2/π)(J1 ln x - 1/x))/x, in t = x²/18 - 1.",
     near(6, lambda n, x: (bessely(n, x) - 2 / pi * (besselj(n, x) * log(x) - n / x)) / x**n)),
    ("FarP", "P of H = √(2/πx) (P + iQ) exp(i(x - (2n + 1)π/4)), in t = 72/x² - 1.", far(6, lambda n, x: hankel(n, x)[0], 2)),
    ("FarQ", "x Q, in t = 72/x² - 1.", far(6, lambda n, x: x * hankel(n, x)[1], 2)),
    ("NearI", "I0 and I1/x, in t = x²/2 - 1.", near(2, lambda n, x: besseli(n, x) / x**n)),
    ("NearK", "K0 + I0 ln(x/2) and (K1 - I1 ln(x/2) - 1/x)/x, in t = x²/2 - 1.",
     near(2, lambda n, x: (besselk(n, x) + (-1) ** n * besseli(n, x) * log(x / 2) - n / x) / x**n)),
    ("FarK", "√x exp(x) K, in t = 4/x - 1.", far(2, lambda n, x: sqrt(x) * exp(x) * besselk(n, x))),
    ("SeriesI", "Taylor's series of I0 and I1/x in t = x²/4, for x up to 8. No term cancels.",
     [[1 / (2**n * factorial(k) * factorial(k + n)) for k in range(22)] for n in (0, 1)]),
    ("FarI", "√x exp(-x) I, in t = 16/x - 1.", far(8, lambda n, x: sqrt(x) * exp(-x) * besseli(n, x))),
    *parts("KelvinI", "I0(ωx) with ω = exp(iπ/4), and its derivative in t = x²/4, for x up to 2.", kelvin_series(lambda m: 1)),
    *parts("KelvinK", "K0(ωx) + I0(ωx) ln(x/2), and its derivative in t = x²/4.", kelvin_series(lambda m: digamma(m + 1) - 1j * pi / 4)),
    *parts("FarKelvin", "√x exp(ωx) times K0(ωx) and ω K1(ωx), in t = 4/x - 1.", far(2, kelvin_far)),
]

print("namespace Sweep.Numerics;\n")
print("/// <summary>Written by bessel_tables.py. Orders 0 and 1 alternate, and the highest power comes first.</summary>")
print("internal static class BesselTables\n{")
blocks = []
for name, meaning, (first, second) in TABLES:
    numbers = [repr(float(c)) for pair in reversed(list(zip(first, second))) for c in pair]
    lines = "".join("        " + ", ".join(numbers[i:i + 4]) + ",\n" for i in range(0, len(numbers), 4))
    blocks.append(f"    /// <summary>{meaning}</summary>\n    public static ReadOnlySpan<double> {name} =>\n    [\n{lines}    ];\n")
print("\n".join(blocks) + "}")
