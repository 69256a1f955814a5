"""A mapping whose values are worked out when they are first asked for."""

from collections.abc import Callable, Iterable, Iterator, Mapping

from exgen.mechanics.algebra.values import Value


class LazyValues(Mapping[str, Value]):
    def __init__(self, names: Iterable[str], compute: Callable[[str], Value]) -> None:
        self._values: dict[str, Value | None] = dict.fromkeys(names)
        self._compute = compute

    def __getitem__(self, name: str) -> Value:
        if self._values[name] is None:
            self._values[name] = self._compute(name)
        return self._values[name]

    def __contains__(self, name: object) -> bool:
        return name in self._values

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)
