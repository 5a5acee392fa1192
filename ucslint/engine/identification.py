"""The stage at which each file gets its format, or the verdict that it is not to be read."""

import os

from ucslint.engine.session import Session
from ucslint.engine.target import Target
from ucslint.errors import reason_of
from ucslint.formats.catalog import FORMATS
from ucslint.formats.identify import Identifier, Identity, has_known_suffix
from ucslint.source import annex


def identified(target: Target, session: Session, identifier: Identifier) -> Target:
    if target.verdict is not None or (target.format and not target.companion):
        return target
    plan = session.plan(target.absolute)
    insist = target.companion or (target.named and not plan.skip_unknown)
    if target.stream is None and annex.is_unfetched(target.absolute, target.size):
        is_required = plan.format or insist or has_known_suffix(os.path.basename(target.path))
        return target._replace(verdict=("failed" if is_required else "skipped", annex.NOT_FETCHED))
    # A format that is forced on the named files says nothing about their companions.
    if plan.format is not None and not target.companion:
        return target._replace(format=FORMATS[plan.format])
    try:
        identity = identifier.identify(
            target.source(plan.encoding),
            target.absolute if target.has_neighbours else None,
            insist=insist,
        )
    except OSError as error:
        is_link = os.path.islink(target.absolute)
        is_meant = insist or (target.named and not is_link)
        is_required = is_meant or has_known_suffix(os.path.basename(target.path))
        is_broken = is_link and isinstance(error, FileNotFoundError)
        reason = "a symbolic link to nothing" if is_broken else reason_of(error)
        return target._replace(verdict=("failed" if is_required else "skipped", reason))
    if identity.ours:
        return target._replace(format=identity.format)
    if insist and not target.companion:
        return target._replace(verdict=("failed", _refusal(identity)))
    return target._replace(
        verdict=("skipped", identity.format.name if identity.format else "unknown format"),
        looks_like_corpus=identity.looks_like_corpus,
    )


def _refusal(identity: Identity) -> str:
    if identity.format is None:
        return "cannot tell the format; name it with --format, or pass --skip-unknown"
    return (
        f"this is {identity.format.name}, which ucslint does not check; "
        "--skip-unknown passes over it, and --format overrules this"
    )
