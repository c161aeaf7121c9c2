"""The earlier home of `pgae.schemas.base`, for programs that import from here."""

from pgae.schemas.base import *  # noqa: F403
