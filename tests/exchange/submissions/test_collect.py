"""Whose a file is, and which of several counts."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.exchange.roster.students import Student
from exgen.exchange.submissions.collect import collect
from exgen.exchange.submissions.model import ExpectedSheet
from exgen.support.errors import ExgenError
from tests.exchange.samples import (
    CLASS,
    HEADER,
    ISSUED,
    ONE,
    THREE,
    TWO,
    answers,
    hand_in,
    in_review,
    moments,
    notice_text,
    write,
)


@pytest.mark.parametrize(
    ("typed", "meant"), [("24017", ONE), ("b24t001", TWO), ("Ｂ２４Ｔ００１", TWO)]
)
def test_a_loose_id_is_matched_and_reported(tmp_path, typed, meant):
    collected = hand_in(tmp_path, {"a.csv": answers(typed, 1, ISSUED[meant].sheet)})
    assert moments(collected) == {meant: "1"}
    assert f"a.csv: the id {typed} was read as {meant}" in notice_text(collected)
    assert in_review(collected) == set()


def test_an_id_that_fits_two_is_not_guessed(tmp_path):
    issued = {"07": ExpectedSheet("A", ("Q1.M_BA",)), "007": ExpectedSheet("B", ("Q1.M_BA",))}
    path = write(tmp_path / "a.csv", answers("7", 1, sheet=""))
    collected = collect([path], [Student(key) for key in issued], issued)
    assert collected.submissions == {}
    assert "fits 07, 007 equally" in notice_text(collected)


def test_a_file_for_nobody_is_reported_with_a_hint(tmp_path):
    collected = hand_in(tmp_path, {"a.csv": answers("X9", 1, "K7QB"), "b.csv": answers(ONE, 2)})
    assert moments(collected) == {ONE: "2"}
    assert "a.csv: the id X9 is not in the class" in notice_text(collected)
    assert f"may be the work of {TWO}" in notice_text(collected)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("hw1_b24t001.csv", "item,answer\nQ1.M_BA,1\n"),
        ("B24T001/a.csv", "item,answer\nQ1.M_BA,1\n"),
        ("a.csv", answers("", 1, "k7qb")),
        ("a.csv", "氏名,Q1.M_BA\n見本　二,1\n"),
    ],
)
def test_a_file_without_an_id(tmp_path, name, content):
    assert moments(hand_in(tmp_path, {name: content})) == {TWO: "1"}


def test_id_column_names_an_unusual_heading(tmp_path):
    files = {"a.csv": f"Kennung,Q1.M_BA\n{ONE},1\n{TWO},2\n"}
    assert "--id-column" in notice_text(hand_in(tmp_path, files))
    assert moments(hand_in(tmp_path, files, id_column="Kennung")) == {ONE: "1", TWO: "2"}


def test_a_file_named_after_someone_else_gives_way(tmp_path):
    collected = hand_in(tmp_path, {f"{TWO}.csv": answers(TWO, 1), f"{THREE}.csv": answers(TWO, 2)})
    assert moments(collected) == {TWO: "1"}
    assert f"named after {THREE}" in notice_text(collected)


def test_the_last_saved_counts_whatever_the_order_given(tmp_path):
    late = write(tmp_path / "a.csv", answers(TWO, 2), saved=1_800_000_000)
    early = write(tmp_path / "b.csv", answers(TWO, 1))
    for paths in ([late, early], [early, late]):
        collected = collect(paths, CLASS, ISSUED)
        assert moments(collected) == {TWO: "2"}
        assert f"a.csv: {TWO} has 2 submissions" in notice_text(collected)
        assert "b.csv" in notice_text(collected)
        assert in_review(collected) == {TWO}


def test_a_tie_goes_to_the_last_name(tmp_path):
    files = {"a.csv": answers(TWO, 1), "a (2).csv": answers(TWO, 2), "a (10).csv": answers(TWO, 3)}
    assert moments(hand_in(tmp_path, files)) == {TWO: "3"}


def test_equal_copies_are_reported_without_review(tmp_path):
    collected = hand_in(tmp_path, {"a.csv": answers(TWO, 1), "b.csv": answers(TWO, 1)})
    assert "are the same" in notice_text(collected)
    assert in_review(collected) == set()


def test_the_untouched_handout_changes_nothing(tmp_path):
    files = {"a.csv": answers(TWO, 1), "z/answers.csv": answers(TWO, "")}
    collected = hand_in(tmp_path, files | {"z/worksheet.pdf": "%PDF", "z/check.html": "<p>"})
    assert moments(collected) == {TWO: "1"}
    assert collected.notices == ()


def test_a_blank_file_alone_is_a_submission_and_is_reported(tmp_path):
    collected = hand_in(tmp_path, {"a.csv": answers(TWO, "")})
    assert moments(collected) == {TWO: ""}
    assert "has no answers" in notice_text(collected)


def test_a_wrong_sheet_code_goes_to_review_and_never_beats_the_right_one(tmp_path):
    alone = hand_in(tmp_path, {"z.csv": answers(TWO, 2, "OLD1")})
    assert "z.csv: has the sheet code OLD1, but this student's is K7QB" in notice_text(alone)
    assert in_review(alone) == {TWO}
    assert moments(hand_in(tmp_path, {"a.csv": answers(TWO, 1)})) == {TWO: "1"}


def test_a_pdf_is_reported_and_is_reviewed_if_it_is_all_there_is(tmp_path):
    files = {f"{ONE}.csv": answers(ONE, 1), f"{ONE}.pdf": "%PDF", f"{TWO}_worksheet.pdf": "%PDF"}
    collected = hand_in(tmp_path, files)
    assert f"{ONE}.pdf" in notice_text(collected)
    assert list(collected.submissions) == [ONE]
    assert in_review(collected) == {TWO}


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("b.csv", b""),
        ("b.csv", HEADER),
        ("b.csv", b"%PDF-1.7"),
        ("b.csv", bytes(range(256))),
        ("b.csv", "just,some\nother,table\n"),
        ("b.csv", answers(TWO, "9" * 200_000)),
        ("b.csv", "\n" * 200_001),
        ("b.csv", answers(TWO, 1) + 'a","b\n' * 1000),
        ("b.csv", "Q1.M_BA," * 1999 + "\n1" * 1001),
        ("b.xlsx", b"PK\x03\x04 cut short"),
        ("b.zip", b"not a zip"),
    ],
    ids=range(11),
)
def test_a_bad_file_is_named_and_stops_nobody(tmp_path, name, content):
    collected = hand_in(tmp_path, {"a.csv": answers(ONE, 1), f"{TWO}/{name}": content})
    assert moments(collected) == {ONE: "1"}
    assert [notice.source for notice in collected.notices] == [str(tmp_path / "in" / TWO / name)]
    assert in_review(collected) == {TWO}


def test_a_path_that_does_not_exist_is_refused(tmp_path):
    with pytest.raises(ExgenError, match="nowhere: there is no such file"):
        collect([tmp_path / "nowhere"], CLASS, ISSUED)


def test_ignored_folders_are_passed_over_but_a_named_file_is_read(tmp_path):
    key = write(tmp_path / "instructor" / "key.csv", answers(ONE, 1))
    own = write(tmp_path / "a.csv", answers(TWO, 2))
    (tmp_path / "loop").symlink_to(tmp_path)
    assert moments(collect([tmp_path], CLASS, ISSUED, ignore=[key.parent])) == {TWO: "2"}
    collected = collect([tmp_path, key, own], CLASS, ISSUED, ignore=[key.parent])
    assert moments(collected) == {ONE: "1", TWO: "2"}
    assert collected.notices == ()


PIECES = [*',,,;\t\n\n\r" \0\ufeff', HEADER, "item", "answer", "unit", "ID", "Timestamp", "Email"]
PIECES += [ONE, TWO, "Q1.M_BA", "Q1.d (mm)", "12", "5", "²", "2026/3/8", "K7QB", "見本"]


@pytest.mark.slow
@settings(derandomize=True, deadline=None, max_examples=300)
@given(
    start=st.sampled_from(["", f"{HEADER}\n", "Timestamp,Email,ID,Q1.M_BA,Q1.d\n"]),
    pieces=st.lists(st.sampled_from(PIECES), max_size=40),
    encoding=st.sampled_from(["utf-8", "utf-16", "cp932"]),
)
def test_no_file_raises_or_vanishes(tmp_path_factory, start, pieces, encoding):
    content = (start + "".join(pieces)).encode(encoding, "ignore")
    collected = hand_in(tmp_path_factory.getbasetemp() / "any", {"a.csv": content})
    assert collected.submissions or collected.notices
