"""Prints the values pinned in SamplingTests.cs, from a second implementation of the generator and from SciPy."""
import math
from statistics import NormalDist
from scipy.stats import qmc

MASK = 2**64 - 1


def key(bits, *counters):
    for counter in counters:
        z = (bits + (counter + 1) * 0x9E3779B97F4A7C15) & MASK
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 & MASK
        z = (z ^ z >> 27) * 0x94D049BB133111EB & MASK
        bits = z ^ z >> 31
    return bits


def unit(bits):
    return ((bits >> 12) + 0.5) / 2**52


def permute(bits, index):  # of 8 items
    while True:
        left, right = divmod(index, 8)
        for turn in range(8):
            left, right = right, left ^ key(bits, right * 8 + turn) % 8
        index = left * 8 + right
        if index < 8:
            return index


def log(x):
    m, e = math.frexp(x)
    if 2 * m <= math.sqrt(2):
        m, e = 2 * m, e - 1
    s, total = (m - 1) / (m + 1), 0
    for odd in range(23, 0, -2):
        total = total * (s * s) + 1 / odd
    return e * HIGH + (e * LOW + 2 * s * total)


def exp(x):
    k = math.floor(x * 1.4426950408889634 + 0.5)
    r, total = x - k * HIGH - k * LOW, 1
    for term in range(14, 0, -1):
        total = 1 + total * r / term
    return math.ldexp(total, k)


def sobol(index, dimension):
    digits, bits = format(int(PLAIN[index, dimension] * 2**32), "032b"), key(ROOT, dimension)
    flipped = "".join(str(int(digit) ^ key(bits, int("1" + digits[:i], 2)) >> 63) for i, digit in enumerate(digits))
    return unit(int(flipped, 2) << 32 | key(bits, int("1" + digits, 2)) >> 32)


HIGH, LOW = 6.93147180369123816490e-01, 1.90821492927058770002e-10
ROOT, PLAIN = key(7, 0), qmc.Sobol(256, scramble=False).random(2**14)
UNITS = {
    "random": lambda d: unit(key(ROOT, d, 5)),
    "lhs": lambda d: (permute(key(ROOT, d, 0), 5) + ((key(ROOT, d, 1, 5) >> 40) + 0.5) / 2**24) / 8,
    "sobol": lambda d: sobol(5, d),
    "saltelli": lambda d: sobol(1, d),
}
for kind, u in UNITS.items():
    print(f'    [InlineData("{kind}", {u(0)!r}, {exp(log(0.1) * (1 - u(1)) + log(50) * u(1))!r}, {NormalDist().inv_cdf(u(2))!r})]')
for index, dimension in [(5, 0), (100, 2), (1000, 17), (12345, 100), (16383, 255)]:
    print(f"    [InlineData({index}, {dimension}, {float(PLAIN[index, dimension])!r})]")
