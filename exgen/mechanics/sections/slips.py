"""A section's properties as they come out after one of the classic slips."""

from collections.abc import Iterator
from dataclasses import replace

from exgen.mechanics.algebra.values import Value, total
from exgen.mechanics.sections.properties import Properties
from exgen.mechanics.sections.section import Section

Slips = Iterator[tuple[str, Properties]]


def section_slips(section: Section, *, with_shear: bool) -> Slips:
    yield from _of_inertia(section)
    yield from _of_centroid(section)
    yield from _of_parts(section)
    if with_shear:
        yield from _of_shear(section)


def _of_inertia(section: Section) -> Slips:
    x, y = section, section.turned
    own_x, own_y = (total(part.own_inertia for part in each.parts) for each in (x, y))
    wrong = {
        "no-parallel-axis": (own_x, own_y),
        "no-own-inertia": (x.inertia - own_x, y.inertia - own_y),
        "section-swapped": (x.inertia - own_x + own_y, y.inertia - own_y + own_x),
        "inertia-about-edge": (x.inertia_about(x.bottom), y.inertia_about(y.bottom)),
    }
    if polar := total(part.own_inertia for part in x.parts if part.shape == "circle"):
        wrong["polar-inertia"] = x.inertia + polar, y.inertia + polar
    for tag, (about_x, about_y) in wrong.items():
        if about_x != 0 and about_y != 0:
            yield tag, Properties(section, {"I": about_x, "I_y": about_y})
        elif about_x != 0:
            yield tag, Properties(section, {"I": about_x})


def _of_centroid(section: Section) -> Slips:
    right = Properties(section)
    depth, width = (each.top - each.bottom for each in (section, section.turned))
    yield "centroid-at-middle", Properties(section, {"y_G": depth / 2, "x_G": width / 2})
    if not any(part.is_hole for part in section.parts):
        means = (_plain_mean(each) for each in (section, section.turned))
        yield (
            "centroid-unweighted",
            Properties(section, dict(zip(("y_G", "x_G"), means, strict=True))),
        )
    inertia = {"I": right["I"], "I_y": right["I_y"]}
    other_edge = {"y_G": right["y_top"], "x_G": right["x_right"]}
    yield "other-edge", Properties(section, inertia | other_edge)
    moduli = dict.fromkeys(("Z", "Z_top", "Z_bottom"), right["I"] / depth)
    moduli |= dict.fromkeys(("Z_y", "Z_left", "Z_right"), right["I_y"] / width)
    yield "modulus-by-depth", Properties(section, moduli)
    yield "half-depth", Properties(section, {name: 2 * Z for name, Z in moduli.items()})
    turned = {"Z": right["Z_y"], "Z_top": right["Z_y"], "Z_bottom": right["Z_y"], "Z_y": right["Z"]}
    yield "other-axis", Properties(section, turned)


def _plain_mean(section: Section) -> Value:
    return total(part.y - section.bottom for part in section.parts) / len(section.parts)


def _own_moduli(section: Section) -> Value:
    return total(part.own_inertia / (part.height / 2) for part in section.parts)


def _of_parts(section: Section) -> Slips:
    if any(part.is_hole for part in section.parts):
        solid = tuple(part for part in section.parts if not part.is_hole)
        added = tuple(replace(part, is_hole=False) for part in section.parts)
        yield "hole-ignored", Properties(replace(section, parts=solid))
        yield "hole-added", Properties(replace(section, parts=added))
    if len(section.parts) > 1:
        moduli = {"Z": _own_moduli(section), "Z_y": _own_moduli(section.turned)}
        yield "moduli-added", Properties(section, moduli)
    if all(part.shape == "circle" for part in section.parts):
        doubled = tuple(part.mapped(lambda size: 2 * size) for part in section.parts)
        yield "diameter-as-radius", Properties(replace(section, parts=doubled))


def _of_shear(section: Section) -> Slips:
    right, width = Properties(section), section.turned.top - section.turned.bottom
    # These first moments make QS/(bI) come to Q/A.
    mean = {f"S_{at}": right[f"b_{at}"] * right["I"] / right["A"] for at in "G1"}
    yield "mean-shear", Properties(section, mean)
    yield "rectangle-shear", Properties(section, {name: S * 3 / 2 for name, S in mean.items()})
    outer = max(section.parts, key=lambda part: section.number(part.y))
    flange = outer.area * (outer.y - section.centroid)
    if section.number(outer.bottom) > section.number(section.centroid):
        yield "flange-only", Properties(section, {"S_G": flange, "S_1": flange})
    yield "shear-outer-width", Properties(section, {"b_G": width, "b_1": width})
