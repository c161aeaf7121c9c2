"""The earlier home of `pgae.schemas.tools`, for programs that import from here."""

from pgae.schemas.tools import *  # noqa: F403
