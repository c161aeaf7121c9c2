"""The service's settings, from the environment."""

import os
import re
from base64 import b64decode
from dataclasses import dataclass, field
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from typing import Literal

from platformdirs import user_data_path
from pydantic import Field, HttpUrl, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

Access = Literal["write", "read", "flag"]
DATABASE_TIMEOUT = 5.0
SOURCE_PREFIX = "PGAE_SOURCE_"
_SHORTEST_SECRET = 24
_ORIGIN = re.compile(r"[a-z][a-z0-9+.-]*://(\[[0-9a-f:.]+\]|[a-z0-9._-]+)(:\d+)?")
_DEFAULT_PORT = re.compile(r"^(http://.*):80$|^(https://.*):443$")


class SetupError(Exception):
    """The service cannot start. The message says why, and holds no secret."""


@dataclass(frozen=True)
class ApiKey:
    name: str
    secret: str = field(repr=False)
    access: Access

    @property
    def may_write(self) -> bool:
        return self.access == "write"

    @property
    def may_read(self) -> bool:
        return self.access != "flag"


@dataclass(frozen=True)
class Webhook:
    url: str = field(repr=False)
    secrets: tuple[bytes, ...] = field(repr=False)
    timeout: float
    patience: float

    @property
    def receiver(self) -> str:
        """Stands for the address in the database, since the address may hold a secret."""
        return sha256(self.url.encode()).hexdigest()


class Environment(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="PGAE_", env_ignore_empty=True)

    database_url: str | None = Field(None, repr=False)
    data_dir: Path = Field(default_factory=lambda: user_data_path("pgae"))
    write_keys: str = Field("", repr=False)
    read_keys: str = Field("", repr=False)
    flag_keys: str = Field("", repr=False)
    database_timeout: float = Field(DATABASE_TIMEOUT, ge=0.1, le=3600)
    allowed_origins: str = ""
    webhook_url: HttpUrl | None = Field(None, repr=False)
    webhook_secret: str = Field("", repr=False)
    webhook_timeout: float = Field(30, ge=0.1, le=300)
    webhook_patience: float = Field(24 * 3600, ge=0, le=365 * 24 * 3600)
    query_timeout: int = Field(120, ge=1, le=3600)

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
        secrets = tuple(map(_parse_secret, self.webhook_secret.replace(",", " ").split() or [""]))
        return Webhook(str(self.webhook_url), secrets, self.webhook_timeout, self.webhook_patience)

    @cached_property
    def sources(self) -> dict[str, str]:
        """Each warehouse's URL, by the name of its connection."""
        urls = {
            variable[len(SOURCE_PREFIX) :].lower(): url.strip()
            for variable, url in os.environ.items()
            if variable.upper().startswith(SOURCE_PREFIX) and url.strip()
        }
        if not all(re.fullmatch(r"[a-z0-9_]{1,100}", name) for name in urls):
            raise SetupError(f"{SOURCE_PREFIX}NAME: a name is of letters, digits and underscores.")
        return urls

    @cached_property
    def keys(self) -> list[ApiKey]:
        keys = _parse_keys("write", self.write_keys)
        keys += _parse_keys("read", self.read_keys) + _parse_keys("flag", self.flag_keys)
        if len({key.secret for key in keys}) < len(keys):
            raise SetupError("Two API keys share a secret. Give each its own.")
        return keys


def _parse_secret(text: str) -> bytes:
    try:
        secret = b64decode(text.removeprefix("whsec_"), validate=True)
    except ValueError:
        secret = b""
    if len(secret) < _SHORTEST_SECRET:
        raise SetupError(
            f"PGAE_WEBHOOK_SECRET: webhooks need one or more, each of at least {_SHORTEST_SECRET} "
            'bytes in base64. This makes one: echo "whsec_$(openssl rand -base64 32)"'
        )
    return secret


def _parse_keys(access: Access, pairs: str) -> list[ApiKey]:
    variable, keys = f"PGAE_{access.upper()}_KEYS", []
    for number, pair in enumerate(filter(str.strip, pairs.split(",")), start=1):
        name, _, secret = (part.strip() for part in pair.partition(":"))
        if not (name and secret and secret.isascii() and secret.isprintable()):
            raise SetupError(
                f"{variable}: entry {number} must be name:secret, with the secret in plain ASCII."
            )
        keys.append(ApiKey(name, secret, access))
    return keys
