"""The service's settings, from the environment."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from platformdirs import user_data_path
from pydantic import Field
from pydantic_settings import BaseSettings, SettingsConfigDict


class SetupError(Exception):
    """The service cannot start. The message says why, and holds no secret."""


@dataclass(frozen=True)
class ApiKey:
    name: str
    secret: str = field(repr=False)
    may_write: bool


class Environment(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="PGAE_", env_ignore_empty=True)

    database_url: str | None = Field(None, repr=False)
    data_dir: Path = Field(default_factory=lambda: user_data_path("pgae"))
    write_keys: str = Field("", repr=False)
    read_keys: str = Field("", repr=False)

    @cached_property
    def keys(self) -> list[ApiKey]:
        keys = _parse_keys("PGAE_WRITE_KEYS", self.write_keys, may_write=True)
        keys += _parse_keys("PGAE_READ_KEYS", self.read_keys, may_write=False)
        if len({key.secret for key in keys}) < len(keys):
            raise SetupError("Two API keys share a secret. Give each its own.")
        return keys


def _parse_keys(variable: str, pairs: str, *, may_write: bool) -> list[ApiKey]:
    keys = []
    for number, pair in enumerate(filter(str.strip, pairs.split(",")), start=1):
        name, _, secret = (part.strip() for part in pair.partition(":"))
        if not (name and secret and secret.isascii() and secret.isprintable()):
            raise SetupError(
                f"{variable}: entry {number} must be name:secret, with the secret in plain ASCII."
            )
        keys.append(ApiKey(name, secret, may_write))
    return keys
