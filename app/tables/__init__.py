"""The one reader for the CSV files that people save, and the CSV writer."""

from app.tables.grid import Grid, grid_from_rows
from app.tables.ids import plain_id
from app.tables.options import FileOptions
from app.tables.reading import read_outcomes, read_panel
from app.tables.writing import write_csv

__all__ = [
    "FileOptions",
    "Grid",
    "grid_from_rows",
    "plain_id",
    "read_outcomes",
    "read_panel",
    "write_csv",
]
