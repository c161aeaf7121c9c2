"""The earlier home of `pgae.schemas.responses`, for programs that import from here."""

from pgae.schemas.responses import *  # noqa: F403
