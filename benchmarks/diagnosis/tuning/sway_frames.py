"""Frames that sway. Each end moment is a row of coefficients of the rotations, with EI = 1."""

import numpy as np
from answers import Diagram, Formula, piece, pieces
from catalogue import DIAGRAM, worked
from distribution_table import distribute, factors, fixed_end

METHOD = "frames with sway"


def member(name, k, near, far, chord=0):
    """The slope-deflection equations of an unloaded member, where k = EI/L."""
    return {
        name: 2 * k * (2 * near + far - 3 * chord),
        name[::-1]: 2 * k * (near + 2 * far - 3 * chord),
    }


def solved(rows, equations, loads):
    rotations = np.linalg.solve(equations, loads)
    return {end: row @ rotations for end, row in rows.items()}, rotations


@worked(
    "indeterminate-frames/portal-in-letters",
    METHOD,
    one_column=("storey equation", "Lets one column carry the whole force."),
    symmetric_beam=("member equation of BC", "Sets θ_C = −θ_B, as for a symmetric load."),
    chord_rotation=("displacement", "Multiplies the chord rotation by the span, not the height."),
    storey_sign=("storey equation", "Gives the force the wrong sign."),
    beam_side=(DIAGRAM, "Draws the beam's M on the wrong side."),
)
def portal_in_letters(g, slip):
    theta, chord = np.eye(2)
    rows = member("AB", 1 / g.m, 0, theta, chord)
    rows |= member("BC", 1 / g.n, theta, -theta if slip == "symmetric_beam" else theta)
    storey = (rows["AB"] + rows["BA"]) * (1 if slip == "one_column" else 2)
    load = g.c * g.m * (1 if slip == "storey_sign" else -1)
    M, (_, sway) = solved(rows, [rows["BA"] + rows["BC"], storey], [0, load])
    M |= {"CB": M["BC"], "CD": M["BA"], "DC": M["AB"]}
    diagram = Diagram(pieces(M, "AB", "BC", "CD"), "P*L")
    return {
        "M_AB": Formula(M["AB"], "P*L"),
        "M_BA": Formula(M["BA"], "P*L"),
        "V_D": Formula(2 * M["BC"] / g.n, "P"),
        "u_B": Formula(sway * (g.n if slip == "chord_rotation" else g.m), "P*L^3/EI"),
        "M_diagram": diagram.flipped("BC") if slip == "beam_side" else diagram,
    }


@worked(
    "indeterminate-frames/two-bays",
    METHOD,
    one_beam=("joint equation at E", "Counts only one of the two beams."),
    two_columns=("storey equation", "Leaves out the third column."),
    equal_shears=("column shears", "Gives each column a third of the force."),
)
def two_bays(g, slip):
    D, E, chord = np.eye(3)
    rows = member("AD", 1 / g.h, 0, D, chord) | member("BE", 1 / g.h, 0, E, chord)
    rows |= member("DE", 2 / g.L, D, E)
    outer = (rows["AD"] + rows["DA"]) * (1 if slip == "two_columns" else 2)
    at_E = rows["EB"] + rows["ED"] * (1 if slip == "one_beam" else 2)
    equations = [rows["DA"] + rows["DE"], at_E, outer + rows["BE"] + rows["EB"]]
    M, _ = solved(rows, equations, [0, 0, -g.P * g.h])
    M |= {"CF": M["AD"], "FC": M["DA"], "EF": M["ED"], "FE": M["DE"]}
    return {
        **{f"M_{end}": M[end] for end in ("AD", "DA", "BE", "EB")},
        **{
            f"Q_{end}": g.P / 3 if slip == "equal_shears" else -(M[end] + M[end[::-1]]) / g.h
            for end in ("AD", "BE")
        },
        "M_diagram": Diagram(pieces(M, "AD", "BE", "CF", "DE", "EF")),
    }


@worked(
    "indeterminate-frames/two-storeys",
    METHOD,
    own_force=("lower storey equation", "Leaves the roof's force out of the lower storey's shear."),
    equal_rigidity=("stiffness ratios", "Overlooks that the beams have 2EI."),
    one_beam=("vertical reaction", "Counts the shear of the lower beam only."),
)
def two_storeys(g, slip):
    C, E, lower, upper = np.eye(4)
    beam = (1 if slip == "equal_rigidity" else 2) / g.L
    rows = member("AC", 1 / g.h, 0, C, lower) | member("CE", 1 / g.h, C, E, upper)
    rows |= member("CD", beam, C, C) | member("EF", beam, E, E)
    sums = (("CA", "CE", "CD"), ("EC", "EF"), ("AC", "CA"), ("CE", "EC"))
    shear = g.P1 + (0 if slip == "own_force" else g.P2)
    equations = [sum(rows[end] for end in ends) for ends in sums]
    M, _ = solved(rows, equations, [0, 0, -shear * g.h / 2, -g.P2 * g.h / 2])
    M |= {"BD": M["AC"], "DB": M["CA"], "DF": M["CE"], "FD": M["EC"]}
    return {
        **{f"M_{end}": M[end] for end in ("AC", "CA", "CE", "EC")},
        "V_B": 2 * (M["CD"] + (0 if slip == "one_beam" else M["EF"])) / g.L,
        "M_diagram": Diagram(pieces(M, "AC", "BD", "CE", "DF", "CD", "EF")),
    }


@worked(
    "indeterminate-frames/unequal-columns",
    METHOD,
    no_sway=("sway correction", "Stops after the table with sway held."),
    first_power=("sway fixed-end moments", "Makes them proportional to 1/h instead of 1/h²."),
    force_only=("holding force", "Takes it as P, without the held table's column shears."),
)
def unequal_columns(g, slip):
    def storey_shear(M):
        return -(M["AB"] + M["BA"]) / g.h1 - (M["CD"] + M["DC"]) / g.h2

    shares = factors({"BA": 1 / g.h1, "BC": 1 / g.L, "CB": 1 / g.L, "CD": 1 / g.h2})
    power = 1 if slip == "first_power" else 2
    columns = {"AB": g.h1, "BA": g.h1, "CD": g.h2, "DC": g.h2}
    held = distribute(dict.fromkeys(columns, 0) | fixed_end("BC", g.w * g.L**2 / 12), shares)
    sway = distribute(
        {end: -(h**-power) for end, h in columns.items()} | fixed_end("BC", 0), shares
    )
    force = {"no_sway": 0, "force_only": g.P}.get(slip, g.P - storey_shear(held))
    M = {end: held[end] + sway[end] * force / storey_shear(sway) for end in held}
    return {
        **{f"M_{end}": M[end] for end in columns},
        "H_D": (M["CD"] + M["DC"]) / g.h2,
        "M_diagram": Diagram(pieces(M, "AB", "CD") | piece(M, "BC", g.w * g.L**2 / 8)),
    }
