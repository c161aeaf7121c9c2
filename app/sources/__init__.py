"""Running a user's query on a warehouse, and giving its rows as a Parquet file.

`warehouses` is the way in. It checks the `statement`, and starts a process for it, in which
`querying` connects as `kinds` says and `rows` makes the file. `secrecy` words what went wrong.
"""
