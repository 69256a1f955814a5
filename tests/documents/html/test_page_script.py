import re

import pytest

from exgen.documents.html.page_script import SOURCES, bundle

ENTRIES = (
    "working/start.js",
    "page/sheet.js",
    "page/collect.js",
    "page/self_check.js",
    "page/practice.js",
    "page/ready.js",
    "class/open.js",
    "class/report.js",
    "class/score.js",
)
# Safari before 16.4 rejects the whole script, or the pattern, on meeting one of these.
# ESLint holds the rest of the syntax to ES2020.
LOOKBEHIND = re.compile(r"\(\?(?:<|\\u003c)[=!]")
NEWER_METHOD = re.compile(r"\.(?:at|findLast|findLastIndex|hasOwn|groupBy|toSorted|toReversed)\(")


def bundled(folder, **modules):
    for name, source in modules.items():
        (folder / f"{name}.js").write_text(source, encoding="utf-8")
    return bundle("main.js", root=folder)


@pytest.mark.slow
def test_each_module_runs_once_in_a_scope_of_its_own(browser, tmp_path):
    (tmp_path / "data.toml").write_text('text = "</script>"', encoding="utf-8")
    script = bundled(
        tmp_path,
        log="export const log = [];\n",
        first='import { log } from "./log.js";\nconst own = 1;\nexport const a = log.push(own);\n',
        main="""import data from "./data.toml";
import { a } from "./first.js";
import {
  log,
} from "./log.js";
const own = 2;
export const result = [log, a, own, data.text];
""",
    )
    with browser.new_page() as page:
        page.set_content(f"<script>const found = {script};</script>")
        assert page.evaluate("found") == {"result": [[1], 1, 2, "</script>"]}


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ('import { b } from "./other.js";\n', "does not export { b }"),
        ('import a from "./other.js";\n', "does not export a"),
        ('import { a } from "./main.js";\n', "lead back"),
        ('import * as other from "./other.js";\n', "cannot bundle"),
        ("export let changing = 1;\n", "cannot bundle"),
        ("export default 1;\n", "cannot bundle"),
    ],
)
def test_what_cannot_be_bundled_faithfully_is_refused(tmp_path, source, message):
    with pytest.raises(ValueError, match=message):
        bundled(tmp_path, main=source, other="export const a = 1;\n")


def test_the_script_can_stand_inside_a_script_element():
    assert not re.search("</script|<!--", bundle(*ENTRIES), re.IGNORECASE)


def test_the_script_and_its_patterns_have_nothing_that_older_safari_lacks():
    script = bundle(*ENTRIES)
    assert LOOKBEHIND.findall(script) == []
    assert NEWER_METHOD.findall(script) == []


def test_every_module_is_part_of_a_page():
    script = bundle(*ENTRIES)
    for path in SOURCES.rglob("*.js"):
        assert path.read_text(encoding="utf-8").partition("\n")[0] in script, path
