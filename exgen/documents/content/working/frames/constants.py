"""The stiffness ratios, fixed-end moments and known end moments of a frame."""

from exgen.documents.content.working import cuts, shared_steps
from exgen.documents.content.working.moment_distribution import by_table, pinned_spans
from exgen.documents.content.working.tex import added, minus
from exgen.documents.content.working.writer import SolutionWriter, Step
from exgen.documents.maths.notation import symbol
from exgen.mechanics.methods.distribution_table import Row, TableSetup
from exgen.mechanics.methods.effective_stiffness import release_pinned_ends
from exgen.mechanics.methods.frames.frame import Frame


def write_constants(writer: SolutionWriter, frame: Frame, plain: TableSetup, pinned: Row) -> None:
    """Stiffness ratios and fixed-end moments: C, or H where `pinned` has the far end."""
    for span in frame.spans:
        if inner := [member.name[0] for member in span.members[1:]]:
            writer.step("ratios").explain(
                "frames.one-member", nodes=writer.listing(inner), span=span.name
            )
    shared_steps.stiffness_ratios(writer, frame.spans, frame.standard)
    turning = [span for span in frame.spans if not pinned.keys() >= set(span.ends)]
    shared_steps.fixed_ends(writer, [span for span in turning if not by_table(span, plain, pinned)])
    step = writer.step("fixed-end")
    if not any(span.loads for span in frame.spans):
        step.explain("no-fixed-end")
    elif any(span.loads and span.members[0].dx == 0 for span in turning):
        step.open_with("frames.column-loads")
    for end in (end for end in plain.ends if end in frame.overhang_moments):
        overhang(writer, step, frame, end)
    step = writer.step("pinned-ends")
    if pinned:
        step.explain("frames.pinned-ends")
    for end in pinned:
        joint = next(joint for joint in plain.joints if end in joint.ends)
        others = [minus(symbol(f"M_{other}")) for other in joint.ends if other != end]
        step.write_result(f"M_{end}", added([writer.tex(joint.applied), *others]))
    pinned_spans(writer, step, frame.spans, plain, release_pinned_ends(plain), pinned)


def overhang(writer: SolutionWriter, step: Step, frame: Frame, end: str) -> None:
    step.explain("overhang")
    step.write_result(
        f"M_{end}", cuts.written_sum(writer, frame.statics.cut("M", end), named=False)
    )
