import pytest

from exgen.exchange.roster.students import Student, StudentDirectory, same_person, same_student
from tests.exchange.samples import CLASS, ONE, TWO


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        *((text, [ONE]) for text in ["24017", "24017.0", "'0024017", "２４０１７", "s_one"]),
        *((text, [TWO]) for text in ["b24t001", "Ｂ２４Ｔ００１", "B24 T001", "\u200bB24T001"]),
        *((text, [TWO]) for text in ["M2@example.edu", "b24t001@example.ac.jp"]),
        *((text, []) for text in ["", "2401", "B24T01", "101", "71", "m2@elsewhere.example"]),
    ],
)
def test_who_an_id_fits(typed, expected):
    assert [student.id for student in StudentDirectory(CLASS).by_id(typed)] == expected


@pytest.mark.parametrize("name", ["Müller, José", "mullerjose", "JOSE MULLER"])
def test_a_name_fits_in_either_order_and_without_accents(name):
    student = Student("1", "José Müller")
    assert StudentDirectory([student, Student("2", "José Miller")]).by_name(name) == [student]


def test_voicing_marks_tell_japanese_names_apart():
    assert StudentDirectory([Student("1", "みほん かい")]).by_name("みほん がい") == []


def test_a_recorded_id_with_brightspaces_hash_is_still_that_student():
    recorded = Student("#ann.lee")
    assert same_person(Student("1001", "", {"login": "ann.lee"}), [recorded]) == recorded
    assert StudentDirectory([recorded]).by_id("ann.lee") == [recorded]


def test_same_student_never_guesses_between_two():
    known = [Student("007"), Student("07"), Student("0024017")]
    assert same_student("24017", known) == known[2]
    assert same_student("07", known) == known[1]
    assert same_student("7", known) is None
    assert same_student("8", known) is None
