from app import files


def read_outcomes(*arguments):
    """The units, and the one column of values with None for a gap."""
    file = files.read_outcomes(*arguments)
    units, columns = file.units, file.columns
    return units, [None if value != value else value for value in columns[None].tolist()]


def grid_from_rows(units, periods, values, *treated):
    return files.grid_from_rows(units, periods, {None: values}, *treated)
