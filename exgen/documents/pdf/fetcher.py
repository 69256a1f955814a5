"""All that WeasyPrint may read: our fonts and data: URLs. It opens no file and no connection."""

import logging
from base64 import b64decode
from urllib.parse import unquote_to_bytes

from weasyprint.urls import URLFetcher, URLFetcherResponse

LOG = logging.getLogger("weasyprint")


class Fetcher(URLFetcher):  # type: ignore[misc]
    font = b""  # the one being loaded

    def fetch(self, url: str, headers: object = None) -> URLFetcherResponse:
        if url == "exgen:font":
            return URLFetcherResponse(url, self.font)
        if not url.startswith("data:"):
            # WeasyPrint swallows the exception, and does not always log it.
            LOG.error("A template asks for %s, but exgen fetches nothing", url)
            raise ValueError("refused")
        kind, _, data = url.removeprefix("data:").partition(",")
        body = b64decode(data) if kind.endswith(";base64") else unquote_to_bytes(data)
        return URLFetcherResponse(url, body, {"Content-Type": kind.partition(";")[0]})


FETCHER = Fetcher(allowed_protocols=())
