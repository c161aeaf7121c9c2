"""The version of the service and of its client. Both packages take theirs from here."""

__version__ = "0.4.0"
