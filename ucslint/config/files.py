"""Finding and reading configuration files."""

import os
from dataclasses import replace
from typing import Any

from ucslint.config.convert import SettingError, convert
from ucslint.config.globs import Globs
from ucslint.config.project import patterns_of, rule_of
from ucslint.config.settings import Settings
from ucslint.config.validate import validate
from ucslint.errors import UsageError, reason_of
from ucslint.plugins.registry import Registry

# A repository that is being linted must not get to run code or to choose what is written.
_COMMAND_LINE_ONLY = ("plugin", "plugins", "fix", "unsafe-fixes", "output-file", "write-baseline")


class Config:
    """Settings, with the folder that their globs are relative to."""

    def __init__(self, settings: Settings, folder: str) -> None:
        self.settings = settings
        self.folder = folder
        self.exclude = Globs(settings.exclude, folder)
        self.override_globs = [Globs(override.files, folder) for override in settings.overrides]


class Configs:
    """Finds the nearest configuration of each folder, and reads each file only once.

    `consulted` has all paths that were tried, so that `--watch` notices a new file there.
    """

    def __init__(self, registry: Registry) -> None:
        self.consulted: set[str] = set()
        self._registry = registry
        self._by_folder: dict[str, Config | None] = {}

    def nearest(self, folder: str) -> Config | None:
        """Look in an absolute `folder` and then in each one above it."""
        if folder in self._by_folder:
            return self._by_folder[folder]
        visited = []
        while folder not in self._by_folder:
            visited.append(folder)
            config, parent = self._in_folder(folder), os.path.dirname(folder)
            if config is not None or parent == folder:
                self._by_folder[folder] = config
            else:
                folder = parent
        self._by_folder.update(dict.fromkeys(visited, self._by_folder[folder]))
        return self._by_folder[folder]

    def named(self, path: str) -> Config:
        config = self._load(path)
        if config is None:
            raise UsageError(f"{path}: there is no [tool.ucslint] table")
        return config

    def _in_folder(self, folder: str) -> Config | None:
        for name in ("ucslint.toml", "pyproject.toml"):
            self.consulted.add(path := os.path.join(folder, name))
            if os.path.isfile(path):
                return self._load(path)
        return None

    def _load(self, path: str) -> Config | None:
        text = _read(path)
        is_pyproject = os.path.basename(path) == "pyproject.toml"
        if is_pyproject and "ucslint" not in text:
            return None
        data: Any = _parse(path, text)
        table: tuple[str, ...] = ()
        tools = data.get("tool")
        if isinstance(tools, dict) and "ucslint" in tools:
            data, table = tools["ucslint"], ("tool", "ucslint")
        elif is_pyproject:
            return None
        folder = os.path.dirname(os.path.abspath(path))
        try:
            for key in _COMMAND_LINE_ONLY:
                if isinstance(data, dict) and key in data:
                    raise SettingError((key,), f"{key} can only be given on the command line")
            settings = convert(Settings, data)
            validate(settings, self._registry, folder)
        except SettingError as error:
            from ucslint.config.places import place_of

            raise UsageError(f"{path}:{place_of(error, text, table)}: {error}") from error
        for pattern in patterns_of(settings):
            self._registry.add_project_rule(rule_of(pattern))
        if settings.baseline is not None:
            settings = replace(settings, baseline=os.path.join(folder, settings.baseline))
        return Config(settings, folder)


def _read(path: str) -> str:
    try:
        with open(path, "rb") as file:
            data = file.read()
    except OSError as error:
        raise UsageError(f"{path}: cannot read the configuration: {reason_of(error)}") from error
    is_utf16 = data.startswith((b"\xff\xfe", b"\xfe\xff"))
    try:
        return data.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise UsageError(f"{path}:{line}: the configuration is not UTF-8") from error


def _parse(path: str, text: str) -> dict[str, Any]:
    import tomllib

    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise UsageError(f"{path}: not valid TOML: {error}") from error
