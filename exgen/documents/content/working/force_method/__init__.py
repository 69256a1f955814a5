"""The working of the force method."""

from exgen.documents.content.working.force_method.method import write

__all__ = ["write"]
