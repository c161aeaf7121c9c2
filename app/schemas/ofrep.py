"""The earlier home of `pgae.schemas.ofrep`, for programs that import from here."""

from pgae.schemas.ofrep import *  # noqa: F403
