"""Reads Moodle XML and marks answers by the rules of Moodle's qtype_multianswer and qformat_xml.

It shares nothing with the exporter.
"""

import base64
import html
import re
from typing import NamedTuple
from xml.etree import ElementTree

SHARE = r"=|%-?[0-9]+(?:[.,][0-9]*)?%"
ANSWER = r".+?(?<![\\&])(?<!&amp;)(?=[~#}]|$)"
FEEDBACK = r".*?(?<!\\)(?=[~}]|$)"
ALTERNATIVE = rf"(?:{SHARE})?{ANSWER}(?:#{FEEDBACK})?"
BOX = re.compile(
    rf"\{{([0-9]*):(NUMERICAL|MULTICHOICE_V):({ALTERNATIVE}(?:~{ALTERNATIVE})*)\}}", re.S
)
PARTS = re.compile(rf"~?({SHARE})?({ANSWER})(?:#({FEEDBACK}))?", re.S)
NUMBER = r"-?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?"
EMOTICONS = (":-)", ":)", ";-)", ":-/", "V-.", "^-)", "8-)", ":(", "8-.", "(h)", "(y)", "(n)")


class Box(NamedTuple):
    weight: int
    type: str
    alternatives: list  # of (share of the mark, answer, feedback)

    def mark(self, typed):
        """The share and the feedback of the first alternative that a number matches."""
        for share, answer, feedback in self.alternatives:
            value, allowed = map(float, answer.split(":"))
            if abs(typed - value) <= allowed + 1e-14:
                return share, feedback
        return 0, ""

    @property
    def right(self):
        return [answer for share, answer, _ in self.alternatives if share == 1]


class Cloze(NamedTuple):
    category: list
    text: str  # with {#1} for each box
    boxes: list
    solution: str
    files: dict


def read_quiz(path):
    category, questions = None, []
    for element in ElementTree.parse(path).getroot():
        if element.get("type") == "category":
            names = re.split("(?<!/)/(?!/)", element.findtext("category/text"))
            category = [name.replace("//", "/").strip() for name in names]
            continue
        assert element.get("type") == "cloze"
        (text, files), (solution, _) = (
            _field(element, "questiontext"),
            _field(element, "generalfeedback"),
        )
        questions.append(Cloze(category, *read_cloze(text), solution, files))
    return questions


def read_cloze(text):
    boxes = []
    while found := BOX.search(text):
        box = Box(int(found[1] or 1), found[2], [_alternative(*p) for p in PARTS.findall(found[3])])
        assert box.right, "Moodle refuses a box with no right answer"
        if box.type == "NUMERICAL":
            assert all(re.fullmatch(f"{NUMBER}:{NUMBER}", each[1]) for each in box.alternatives)
        else:
            assert len(box.alternatives) >= 2
        boxes.append(box)
        text = text.replace(found[0], f"{{#{len(boxes)}}}", 1)
    assert boxes and "NUMERICAL" not in text and "MULTICHOICE" not in text
    return text, boxes


def _alternative(share, answer, feedback):
    return (
        1 if share == "=" else float(share.strip("%") or 0) / 100,
        _decoded(answer),
        _decoded(feedback),
    )


def _decoded(text):
    return html.unescape(text).replace(r"\}", "}").replace(r"\#", "#")


def _field(question, tag):
    """Each field has its own files, and loses inline SVG and MathML when it is cleaned."""
    text = question.findtext(f"{tag}/text")
    files = {f.get("name"): base64.b64decode(f.text) for f in question.findall(f"{tag}/file")}
    assert set(re.findall('"@@PLUGINFILE@@/([^"]+)"', text)) == set(files)
    assert not re.search("<svg|<math|data:", text)
    assert not [each for each in EMOTICONS if each in text]
    return text, files
