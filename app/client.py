"""The earlier home of `pgae`, for programs that import from here."""

from pgae import *  # noqa: F403
