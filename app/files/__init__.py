"""The one reader for the CSV files that people save, and the CSV writer."""

from app.files.grid import Grid, grid_from_rows
from app.files.ids import plain_id
from app.files.options import FileOptions
from app.files.reading import read_outcomes, read_panel
from app.files.writing import write_csv

__all__ = [
    "FileOptions",
    "Grid",
    "grid_from_rows",
    "plain_id",
    "read_outcomes",
    "read_panel",
    "write_csv",
]
