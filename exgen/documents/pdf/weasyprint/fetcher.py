"""All that WeasyPrint may read: our fonts and data: URLs. It opens no file and no connection."""

import logging
from base64 import b64decode
from urllib.parse import unquote_to_bytes

from weasyprint.urls import URLFetcher, URLFetcherResponse

from exgen.documents.pdf.weasyprint.fonts import FACES, SCHEME, font_file

LOG = logging.getLogger("weasyprint")


class Fetcher(URLFetcher):  # type: ignore[misc]
    def fetch(self, url: str, headers: object = None) -> URLFetcherResponse:
        if url.startswith(SCHEME) and url.removeprefix(SCHEME) in FACES:
            return URLFetcherResponse(url, font_file(url.removeprefix(SCHEME)))
        if not url.startswith("data:"):
            # WeasyPrint swallows the exception, and does not always log it.
            LOG.error("A template asks for %s, but exgen fetches nothing", url)
            raise ValueError("refused")
        kind, _, data = url.removeprefix("data:").partition(",")
        body = b64decode(data) if kind.endswith(";base64") else unquote_to_bytes(data)
        return URLFetcherResponse(url, body, {"Content-Type": kind.partition(";")[0]})


FETCHER = Fetcher(allowed_protocols=())
