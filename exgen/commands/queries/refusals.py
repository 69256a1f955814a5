"""A refusal in the instructor's language, where exgen has one."""

from exgen.exchange.messages import FileError
from exgen.support.messages import DEFAULT_LANGUAGE, Language


def in_language(message: object, lang: Language) -> str:
    if isinstance(message, FileError):
        return str(message).replace(message.reason(DEFAULT_LANGUAGE), message.reason(lang))
    return str(message)
