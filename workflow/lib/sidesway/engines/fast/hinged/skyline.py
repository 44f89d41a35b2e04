"""LDLᵀ of a symmetric matrix stored by rows, each from its first non-zero column to the diagonal.

Row i occupies `starts[i]` up to `starts[i + 1]`. The factor holds L, and 1/D on the diagonal.
Unsigned indices spare the inner loops numba's check for negative ones.
"""

from numba import uint64

from sidesway._jit import kernel
from sidesway.units import Array


@kernel
def add(starts: Array, matrix: Array, row: int, column: int, value: float) -> None:
    matrix[starts[row + 1] - 1 - (row - column)] += value


@kernel
def factorize(starts: Array, matrix: Array, factor: Array, first_row: int) -> None:
    """Rows above `first_row` are taken to be factorised already."""
    for row in range(first_row, len(starts) - 1):
        start, diagonal = starts[row], starts[row + 1] - 1
        first = row - (diagonal - start)
        for offset in range(diagonal - start):
            other = starts[first + offset + 1] - 1
            overlap = min(offset, other - starts[first + offset])
            mine, theirs = uint64(start + offset - overlap), uint64(other - overlap)
            total = matrix[start + offset]
            for k in range(uint64(overlap)):
                total -= factor[mine + k] * factor[theirs + k]
            factor[start + offset] = total
        pivot = matrix[diagonal]
        for offset in range(diagonal - start):
            scaled = factor[start + offset]
            factor[start + offset] = scaled * factor[starts[first + offset + 1] - 1]
            pivot -= scaled * factor[start + offset]
        factor[diagonal] = 1.0 / pivot


@kernel
def solve(starts: Array, factor: Array, vector: Array) -> None:
    """Overwrite the right-hand side with the solution."""
    size = len(starts) - 1
    for row in range(size):
        start, length = uint64(starts[row]), uint64(starts[row + 1] - 1 - starts[row])
        first = uint64(row) - length
        total = vector[row]
        for k in range(length):
            total -= factor[start + k] * vector[first + k]
        vector[row] = total
    for row in range(size):
        vector[row] *= factor[starts[row + 1] - 1]
    for row in range(size - 1, 0, -1):
        start, length = uint64(starts[row]), uint64(starts[row + 1] - 1 - starts[row])
        first = uint64(row) - length
        value = vector[row]
        for k in range(length):
            vector[first + k] -= factor[start + k] * value
