"""From a sheet to its columns by role, one row for each unit and period."""
