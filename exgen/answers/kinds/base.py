"""What the rest of exgen may ask of a kind of answer."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, ClassVar, Literal, TypeAlias

from exgen.answers.key import AnswerForm, Key, Values
from exgen.answers.reading import Reading

ExactTerms: TypeAlias = tuple[Any, ...]  # the right answer as Fractions or SymPy expressions
Accepted: TypeAlias = tuple[Values, ...]  # one right answer, or the bounds of a range of them
ToTex: TypeAlias = Callable[[Any], str]  # sets one number or expression as TeX
BoxSize: TypeAlias = Literal["short", "tall", "long", "grid"]  # a grid stands apart from the boxes


class AnswerKind(ABC):
    """How one kind of answer is read, compared and written."""

    # One number in the unit asked for, so it has digits and can take an absolute tolerance.
    is_scalar: ClassVar[bool] = False
    # Its values are those of one expression at the sample points of its letters.
    is_sampled: ClassVar[bool] = False
    # Any multiple of its values is the same answer, so no sign or unit can be wrong.
    is_scale_free: ClassVar[bool] = False
    # Its values are all sizes, so that it can be nearly right, be off by a factor, and be worked
    # out from other answers by a FollowThroughRule. An option's number is none of these.
    is_quantity: ClassVar[bool] = True

    box: ClassVar[BoxSize] = "short"  # the room that it needs on a worksheet
    instruction: ClassVar[str] = ""  # the message that tells students how to type it

    @abstractmethod
    def read(self, text: str, form: AnswerForm, unit: str, decimal_comma: bool) -> Reading:
        """What `text` means, or Unreadable. `unit` is the cell of the unit column."""

    def right_answers(self, values: Values, key: Key) -> tuple[Values, ...]:
        """What `values` must be close to, one or another, to be right."""
        return (key.values, *key.also)

    def accepted(self, key: Key) -> list[Accepted]:
        """All that the key accepts, its own answer first, in a form that `accepting` takes."""
        return [(values,) for values in (key.values, *key.also)]

    def accepting(self, key: Key, others: Sequence[Accepted]) -> Key:
        """The key, with these right too."""
        _, *also = dict.fromkeys([*self.accepted(key), *others])
        return replace(key, also=tuple(values for (values,) in also))

    def comparable(self, values: Values, target: Values) -> Values | None:
        """`values`, ready to compare with `target` one by one; None if they cannot match it."""
        return values

    def guessing_chance(self, form: AnswerForm) -> float:
        """How often a blind guess is right."""
        return 0.0

    def is_placeholder(self, values: Values) -> bool:
        """Whether a wrong answer is what people type to fill a box, and not a result."""
        return not any(values)

    @abstractmethod
    def key_text(self, terms: ExactTerms, values: Values) -> str:
        """The right answer as key.csv gives it, which `read` must accept."""

    @abstractmethod
    def key_tex(self, terms: ExactTerms, values: Values, tex: ToTex) -> str:
        """The right answer as a worked key prints it."""

    def example_text(self, values: Values, key: Key) -> str:
        """What a made-up student who got `values` types. By default, the right answer."""
        return key.text
