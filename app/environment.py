"""The service's settings, from the environment."""

import re
from base64 import b64decode
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from platformdirs import user_data_path
from pydantic import Field, HttpUrl, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

DATABASE_TIMEOUT = 5.0
_SHORTEST_SECRET = 24
_ORIGIN = re.compile(r"[a-z][a-z0-9+.-]*://(\[[0-9a-f:.]+\]|[a-z0-9._-]+)(:\d+)?")
_DEFAULT_PORT = re.compile(r"^(http://.*):80$|^(https://.*):443$")


class SetupError(Exception):
    """The service cannot start. The message says why, and holds no secret."""


@dataclass(frozen=True)
class ApiKey:
    name: str
    secret: str = field(repr=False)
    may_write: bool


@dataclass(frozen=True)
class Webhook:
    url: str = field(repr=False)
    secret: bytes = field(repr=False)
    timeout: float


class Environment(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="PGAE_", env_ignore_empty=True)

    database_url: str | None = Field(None, repr=False)
    data_dir: Path = Field(default_factory=lambda: user_data_path("pgae"))
    write_keys: str = Field("", repr=False)
    read_keys: str = Field("", repr=False)
    database_timeout: float = Field(DATABASE_TIMEOUT, ge=0.1, le=3600)
    allowed_origins: str = ""
    webhook_url: HttpUrl | None = Field(None, repr=False)
    webhook_secret: str = Field("", repr=False)
    webhook_timeout: float = Field(10, ge=0.1, le=300)

    @classmethod
    def read(cls) -> "Environment":
        try:
            return cls()
        except ValidationError as error:
            faults = (f"PGAE_{str(e['loc'][0]).upper()}: {e['msg']}." for e in error.errors())
            raise SetupError(" ".join(faults)) from None

    @cached_property
    def origins(self) -> list[str]:
        """As a browser spells them in its `Origin` header."""
        given = (each.strip().lower().rstrip("/") for each in self.allowed_origins.split(","))
        origins = [_DEFAULT_PORT.sub(r"\1\2", origin) for origin in given if origin]
        for number, origin in enumerate(origins, start=1):
            if origin == "*" and not self.keys:
                raise SetupError("PGAE_ALLOWED_ORIGINS: * needs keys, or any site could write.")
            if origin != "*" and not _ORIGIN.fullmatch(origin):
                raise SetupError(
                    f"PGAE_ALLOWED_ORIGINS: entry {number} must look like "
                    "https://shop.example.com, with no path and no wildcard."
                )
        return origins

    @cached_property
    def webhook(self) -> Webhook | None:
        if self.webhook_url is None:
            return None
        try:
            secret = b64decode(self.webhook_secret.strip().removeprefix("whsec_"), validate=True)
        except ValueError:
            secret = b""
        if len(secret) < _SHORTEST_SECRET:
            raise SetupError(
                f"PGAE_WEBHOOK_SECRET: webhooks need one, of at least {_SHORTEST_SECRET} bytes in "
                'base64. This makes one: echo "whsec_$(openssl rand -base64 32)"'
            )
        return Webhook(str(self.webhook_url), secret, self.webhook_timeout)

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
