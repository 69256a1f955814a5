"""Join worksheets into one print run.

pypdf's writer holds 0.4 MB for each sheet until the end, so here every object is written out as
soon as it is read. What sheets have in common, such as a font, is written once.
"""

from collections.abc import Sequence
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from typing import BinaryIO

from pypdf import PdfReader
from pypdf.errors import PyPdfError
from pypdf.generic import ArrayObject, DictionaryObject, IndirectObject, PdfObject, StreamObject

from exgen.support.errors import ExgenError

_PAGE_TREE, _CATALOGUE = 1, 2


def merge(paths: Sequence[Path], out: BinaryIO) -> None:
    run = _PrintRun(out)
    for path in paths:
        try:
            run.add_sheet(PdfReader(path, strict=True))
        except (FileNotFoundError, PermissionError, PyPdfError, KeyError) as error:
            raise ExgenError(
                f"{path}: cannot read this PDF ({error}). Delete it and run the command again."
            ) from error
    run.finish()


class _PrintRun:
    def __init__(self, out: BinaryIO) -> None:
        self.out = out
        self.position = out.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
        self.offsets = {_PAGE_TREE: 0, _CATALOGUE: 0}
        self.pages: list[bytes] = []
        self.shared: dict[bytes, bytes] = {}  # the reference to each object, by its hash
        self.copied: dict[int, bytes] = {}  # and by its number in the sheet being read

    def add_sheet(self, sheet: PdfReader) -> None:
        self.copied, blank = {}, b""
        for page in sheet.pages:
            size = self.copy(page.mediabox)
            blank = b"/Type /Page /Parent %d 0 R /MediaBox %s /Resources " % (_PAGE_TREE, size)
            parts = (self.copy(page.raw_get(key)) for key in ("/Resources", "/Contents"))
            self.pages.append(self.write(b"<<%s%s /Contents %s>>" % (blank, *parts)))
        if len(self.pages) % 2:
            self.pages.append(self.write(b"<<%s<<>> >>" % blank))

    def copy(self, item: PdfObject) -> bytes:
        """The item's source, once all that it refers to has been written."""
        if isinstance(item, IndirectObject):
            return self.reference(item)
        if isinstance(item, ArrayObject):
            return b"[%s]" % b" ".join(map(self.copy, item))
        if isinstance(item, DictionaryObject):
            entries = b" ".join(self.copy(part) for entry in item.items() for part in entry)
            if not isinstance(item, StreamObject):
                return b"<<%s>>" % entries
            data = StreamObject.get_data(item)  # still compressed
            return b"<<%s /Length %d>>\nstream\n%s\nendstream" % (entries, len(data), data)
        source = BytesIO()
        item.write_to_stream(source)
        return source.getvalue()

    def reference(self, item: IndirectObject) -> bytes:
        if item.idnum not in self.copied:
            target = item.get_object()
            source = b"null" if target is None else self.copy(target)
            digest = sha256(source).digest()
            if digest not in self.shared:
                self.shared[digest] = self.write(source)
            self.copied[item.idnum] = self.shared[digest]
        return self.copied[item.idnum]

    def write(self, source: bytes, number: int = 0) -> bytes:
        number = number or len(self.offsets) + 1
        self.offsets[number] = self.position
        self.position += self.out.write(b"%d 0 obj\n%s\nendobj\n" % (number, source))
        return b"%d 0 R" % number

    def finish(self) -> None:
        kids = b"/Count %d /Kids [%s]" % (len(self.pages), b" ".join(self.pages))
        tree = self.write(b"<</Type /Pages %s>>" % kids, _PAGE_TREE)
        duplex = b"/ViewerPreferences <</Duplex /DuplexFlipLongEdge>>"
        root = self.write(b"<</Type /Catalog /Pages %s %s>>" % (tree, duplex), _CATALOGUE)
        size = len(self.offsets) + 1
        self.out.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self.out.writelines(b"%010d 00000 n \n" % offset for offset in self.offsets.values())
        trailer = b"trailer\n<</Size %d /Root %s>>\nstartxref\n%d\n%%%%EOF\n"
        self.out.write(trailer % (size, root, self.position))
