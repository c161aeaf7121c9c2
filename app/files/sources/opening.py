"""A file's sheet, whatever its format."""

from collections.abc import Callable

from app.errors import InvalidRequest
from app.files.sources import delimited, unpacking
from app.files.sources.sheet import Sheet
from pgae.schemas.files import FileOptions


def open_sheet(
    data: bytes, options: FileOptions, max_bytes: int, is_header: Callable[[list[str]], bool]
) -> Sheet:
    """`is_header` knows a row that names all the columns needed."""
    if data.startswith(unpacking.GZIP):
        data = unpacking.gunzipped(data, max_bytes)
    # Their libraries are large, and most services never need them.
    if data.startswith(unpacking.ZIP):
        from app.files.sources import workbooks

        return workbooks.sheet_of(data, options.sheet, max_bytes)
    if options.sheet:
        raise InvalidRequest("sheet: the file is no .xlsx workbook. Leave the option out.")
    if data.startswith(unpacking.PARQUET):
        from app.files.sources import parquet

        return parquet.sheet_of(data, max_bytes)
    return delimited.sheet_of(data, options.encoding, is_header)
