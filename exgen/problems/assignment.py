"""An assignment as plain data, complete in itself: this is what the record stores."""

from dataclasses import dataclass, field
from typing import Literal

from exgen.support.messages import Language

Engine = Literal["typst", "weasyprint"]
HandIn = Literal["file", "paper"]
DEFAULT_COLOUR = "#1c3f66"


@dataclass(frozen=True)
class ProblemEntry:
    """One problem of an assignment."""

    name: str  # the variants follow from this, not from the position
    origin: str  # the file or bank name, for messages
    source: str
    points: float | None = None
    tolerance: str | None = None
    picture: str = ""  # the picture itself, as a data: URI, so that the folder can move
    base_units: bool = False  # issued by format 1, which set every problem in kN and m


@dataclass(frozen=True)
class Assignment:
    title: str
    entries: tuple[ProblemEntry, ...]
    lang: Language = "en"
    tolerance: str = "1%"
    follow_through: float = 0.5
    self_check: bool = False
    paper: str = "A4"
    header: str = ""
    templates: str = ""  # the folder of the instructor's own page templates
    engine: Engine | None = None  # who writes the PDFs, if the instructor has chosen
    logo: str = ""  # the picture itself, as a data: URI, so that the folder can move
    colour: str = DEFAULT_COLOUR
    working_space: float = 0.0  # in millimetres
    hand_in: HandIn = "file"
    due: str = ""  # ISO 8601, with a UTC offset if the instructor gave one
    late_penalty: str = ""  # such as "10%" or "2 points per day"
    extensions: dict[str, str] = field(default_factory=dict, hash=False)  # `due`, by student id

    @property
    def has_deadline(self) -> bool:
        """Without `due`, a penalty goes by the LMS's own flags."""
        return bool(self.due or self.late_penalty)

    def labelled(self) -> dict[str, ProblemEntry]:
        return {f"Q{position}": entry for position, entry in enumerate(self.entries, 1)}
