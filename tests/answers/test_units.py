from fractions import Fraction

import pint
import pytest

from exgen.answers.notation import table
from exgen.answers.units import UnitError, describe_dimension, display_unit, parse_unit

PINT_NAMES = {
    "tf": "metric_ton_force",
    "°": "degree",
    "%": "percent",
    "‰": "permille",
    "psf": "lbf/ft**2",
    "ksf": "kip/ft**2",
    "Msi": "Mpsi",
    "pcf": "lbf/ft**3",
    "kcf": "kip/ft**3",
    "με": "ppm",
    "rpm": "1/minute",
    "°C": "delta_degC",
    "°F": "delta_degF",
    "plf": "lbf/ft",
    "klf": "kip/ft",
}
COMPOUNDS = {
    "KN": "kN",
    "kNm": "kN*m",
    "Nm": "N*m",
    "kN-m": "kN*m",
    "N mm": "N*mm",
    "kN/m2": "kN/m**2",
    "kNm2": "kN*m**2",
    "kN * m ** 2": "kN*m**2",
    "N/㎟": "N/mm**2",
    "㎝⁴": "cm**4",
    "kg/cm²": "kgf/cm**2",
    "kN m^-1": "kN/m",
    "kN/m/m": "kN/m**2",
    "kN·m/rad": "kN*m/rad",
    "(kN*m)/(m*rad)": "kN/rad",
    "1/m": "1/m",
    "ftlb": "ft*lbf",
    "mpa": "MPa",
    "ｷﾛﾆｭｰﾄﾝ": "kN",
    "": "dimensionless",
}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.slow
@pytest.mark.parametrize("text", [*table("units")["units"], *COMPOUNDS])
def test_units_agree_with_pint(registry, text):
    unit = parse_unit(text)
    bases = zip(("kN", "m", "s", "delta_degC"), unit.dimension, strict=False)
    theirs = registry.Quantity(1, (PINT_NAMES | COMPOUNDS).get(text, text))
    in_ours = theirs.to("*".join(f"{base}**{power}" for base, power in bases)).magnitude
    assert float(unit.factor) == pytest.approx(in_ours, rel=1e-14, abs=0)


def test_factors_are_exact():
    assert parse_unit("cm^4").factor == Fraction(1, 10**8)


def test_no_name_stands_for_two_units_in_any_case():
    units = table("units")["units"]
    names = [name.lower() for symbol, entry in units.items() for name in (symbol, *entry["names"])]
    assert len(names) == len(set(names))


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("kN*m^2", "kN·m²"),
        ("n/MM2", "N/mm²"),
        ("m^-1", "1/m"),
        ("kN/m/rad", "kN/(m·rad)"),
        ("", ""),
    ],
)
def test_a_displayed_unit_reads_back_the_same(text, shown):
    assert display_unit(text) == shown
    assert parse_unit(shown) == parse_unit(text)


@pytest.mark.parametrize("text", ["kN*", "m^0", "m^99", "m^1.5", "kN m m m m", "2 m", "m" * 999])
def test_what_is_not_a_unit_is_refused(text):
    with pytest.raises(UnitError, match="is not a unit"):
        parse_unit(text)


def test_a_misspelt_unit_gets_a_suggestion():
    with pytest.raises(UnitError, match=r"Did you mean 'kN\*m'"):
        parse_unit("kN*metr")


def test_dimensions_are_described():
    assert describe_dimension((0, 1)) == "a length"
    assert describe_dimension((1, 1), "ja") == "モーメント"
    assert describe_dimension((2, -1)) == "a quantity in kN²/m"
