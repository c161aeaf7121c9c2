"""Finding periods, values and units that cannot be real measurements."""
