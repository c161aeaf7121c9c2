"""From the bytes of each format to a sheet: rows of text, with their places."""
