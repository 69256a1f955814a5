"""With the lines above left blank, the stiffness method's results follow, and wrong ones do not."""

import random

import pytest

from exgen.mechanics.methods.solve import possible_methods, solve
from exgen.mechanics.results.named import kind_of
from tests.mechanics import random_structures


def results_to_type(sheet, structure, results):
    """The boxes that hold a result. Slope-deflection's rotations are multiples of theirs."""
    layout, is_held = sheet.problem["layouts"][0], "X_1" in sheet.boxes
    found = {}
    for box in filter(None, sheet.boxes):
        name = box.replace("Σ:", "Σ:" if is_held else "M_")
        is_scaled = layout["kinds"][layout["boxes"][box][0]]["sets"]
        if name in results and not is_scaled and name[0] not in "Wx":
            found[box] = name, structure.number(results[name])
    return found


@pytest.mark.parametrize("kind", ["beam", "frame", "mixed", "truss"])
def test_results_follow(judge, kind):
    chance, tried = random.Random(5), 0
    for _ in range(20):
        structure = getattr(random_structures, f"random_{kind}")(chance)
        results = solve(structure, "stiffness").results
        asked = [name for name in results if not name.endswith(("max", "min"))]
        for method in possible_methods(structure):
            sheet = judge(structure, method, *asked)
            if not (found := results_to_type(sheet, structure, results)):
                continue
            rounded = {box: float(f"{value:.3g}") for box, (_, value) in found.items()}
            right = [rounded, *({box: value} for box, value in rounded.items())]
            assert [failed for failed, _ in sheet.each(right) if failed] == [], (method, structure)
            forces = [b for b, (name, _) in found.items() if kind_of(name) in ("force", "moment")]
            box = max(forces or found, key=lambda each: abs(rounded[each]))
            if rounded[box] != 0:
                # A plain table that stops after three cycles can itself be a fifth off.
                error = 1.5 if method == "moment-distribution" else 1.1
                wrong, tried = {box: error * rounded[box]}, tried + 1
                assert sheet.failures(wrong) or sheet.rough(wrong), (method, box, structure)
    assert tried >= 10
