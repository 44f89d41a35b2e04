"""The stiffness of the elastic part of a member, between its two hinges.

A hinge's place in the chain does not alter the moments along a member. So a splice, and the stubs between a reduced
beam's hinges and its columns, only add to the flexibility that the hinges see, and need no unknowns of their own.
"""

from sidesway.models.materials import Values


def prismatic(stiffness: Values) -> dict[str, Values]:
    """The moments for unit end rotations, from EI/L. They are columns of a table of members."""
    return {"near_i": 4 * stiffness, "near_j": 4 * stiffness, "far": 2 * stiffness}


def _inverted(at_i: Values, at_j: Values, across: Values) -> dict[str, Values]:
    determinant = at_i * at_j - across**2
    return {"near_i": at_j / determinant, "near_j": at_i / determinant, "far": -across / determinant}


def spliced(lower: Values, upper: Values, length: Values) -> dict[str, Values]:
    """A column whose halves have these rigidities."""
    below, above = length / (24 * lower), length / (24 * upper)
    return _inverted(7 * below + above, below + 7 * above, -2 * (below + above))


def with_stubs(
    rigidity: Values, span: Values, stub: Values, stub_rigidity: Values, load: Values
) -> dict[str, Values]:
    """A beam of this `span` between its hinges, on a stub at each end, with the hinges' moments under a line load."""
    swaying = span / 6 * (1 / rigidity + ((1 + 2 * stub / span) ** 3 - 1) / stub_rigidity)
    sagging = span / (2 * rigidity) + stub / stub_rigidity
    # With both hinges free, the span's ends turn down and so do the stubs' tips.
    opening = load * (span**3 / (24 * rigidity) - (span * stub**2 / 4 + stub**3 / 6) / stub_rigidity)
    direct = (swaying + sagging) / 2
    return _inverted(direct, direct, (swaying - sagging) / 2) | {"fixed_moment": opening / sagging}
