"""Problems and items in words, for the class report."""

from exgen.documents.content.prompts import describe_items, describe_problem
from exgen.problems.assignment import Assignment


def descriptions(assignment: Assignment) -> dict[str, str]:
    """By a problem's label ("Q4") or an item's name ("Q4.M_BA")."""
    found, lang = {}, assignment.lang
    for label, entry in assignment.labelled().items():
        found[label] = describe_problem(entry, lang)
        found |= {f"{label}.{name}": text for name, text in describe_items(entry, lang).items()}
    return found
