"""One student's share of the page for a class. Runs in a worker."""

import re
import secrets
from dataclasses import replace

from exgen.answers.key import ProblemKey
from exgen.answers.storage import dump_key
from exgen.documents.content.check_working import step_sheets
from exgen.documents.content.instructions import instructions
from exgen.documents.content.model import Sheet
from exgen.documents.html.check_page import sheet_data
from exgen.documents.html.student_page import templates
from exgen.exporting.class_data import Section, StudentPart, compact_json
from exgen.exporting.encryption import KEY_BYTES, Spellings, index_entries
from exgen.issuing.hand_in import hand_in_notes
from exgen.issuing.render import instances_of, sheet_of
from exgen.problems.assignment import Assignment
from exgen.problems.instance import ProblemInstance
from exgen.record.model import IssuedSheet

_BEFORE_PROBLEM = re.compile('(?=<section class="question">)')


def student_part(
    assignment: Assignment, scorm: bool, salt: str, task: tuple[IssuedSheet, Spellings]
) -> StudentPart:
    (issued, spellings), lang, self_check = task, assignment.lang, assignment.self_check
    instances = list(instances_of(assignment, issued))
    # The page itself says how to hand in, and there is no check.html to send the student to.
    notes = instructions(instances, issued.keys, lang, graded=False, hand_in=assignment.hand_in)
    notes += hand_in_notes(assignment)
    sheet = replace(sheet_of(assignment, issued), name="", instructions=notes)
    head, *problems = _BEFORE_PROBLEM.split(_html(sheet, assignment, scorm))
    forms = {name: item.form for name, item in issued.items.items()}
    sections = [Section(head, {"own": sheet_data(sheet, forms, lang, self_check=self_check)})]
    for html, instance, key in zip(problems, instances, issued.keys, strict=True):
        sections.append(_with_key(html, instance, key) if self_check else Section(html, {}))
    secret = secrets.token_bytes(KEY_BYTES)
    return StudentPart(sections, secret, dict(index_entries(spellings, salt, secret)))


def _html(sheet: Sheet, assignment: Assignment, scorm: bool) -> str:
    template = templates(assignment.lang).get_template("class/sheet.html")
    return template.render(
        title=sheet.title,
        header=assignment.header,
        instructions=sheet.instructions,
        sheet=sheet,
        self_check=assignment.self_check,
        collect=assignment.hand_in == "file",
        scorm=scorm,
    )


def _with_key(html: str, instance: ProblemInstance, key: ProblemKey) -> Section:
    steps = step_sheets(instance)
    data = {"key": dump_key(key), "values": steps and steps.values}
    return Section(html, data, compact_json(steps and steps.layouts))
