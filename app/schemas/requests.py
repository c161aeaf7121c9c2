"""The earlier home of `pgae.schemas.requests`, for programs that import from here."""

from pgae.schemas.requests import *  # noqa: F403
