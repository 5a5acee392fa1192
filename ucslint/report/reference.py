"""The documentation of rules, as Markdown: `--explain`, `--list-rules` and docs/rules/."""

from collections.abc import Iterable, Mapping
from itertools import groupby

from ucslint.plugins.declaration import Example, Rule
from ucslint.plugins.examples import shown
from ucslint.wording import visible

_GENERATED = "<!-- Generated from the rules by `python -m ucslint.report.reference docs`. -->"
_INTRODUCTION = f"""\
# Rule reference

{_GENERATED}

Each family has a page with its rules, their examples and their cures. `ucslint --explain RULE`
prints one entry, and `ucslint --list-rules` a line for each rule.

| Family | Rules |
|---|---|
"""


def rule_list(rules: Iterable[Rule]) -> str:
    rules = list(rules)
    width = max(len(rule.name) for rule in rules)
    return "".join(f"{rule.name:{width}}  {_default(rule):7}  {rule.summary}\n" for rule in rules)


def explanation(rule: Rule, heading: str = "#", *, has_companions: bool = True) -> str:
    """All that a rule's file says about it, perhaps without the files beside its examples."""
    facts = f"Severity: {rule.severity}"
    if rule.note_in:
        facts += f" (a note in {', '.join(sorted(rule.note_in))})"
    facts += "." if rule.enabled else ". Off until it is configured or selected."
    if rule.essential:
        facts += " Stays on under `--select`."
    parts = [f"{heading} {rule.name}", facts, rule.documentation]
    shown_elsewhere = {} if has_companions else rule.invalid.companions
    if rule.invalid.name:  # a pattern need not have examples
        at = ", at line {}, column {}".format(*rule.invalid.at) if rule.invalid.at else ""
        parts += _example(f"Invalid{at}", rule.invalid, shown_elsewhere)
    if rule.valid.name:
        parts += _example("Valid", rule.valid, rule.invalid.companions, beside=rule.invalid)
    return "\n\n".join(parts) + "\n"


def pages(rules: Iterable[Rule]) -> dict[str, str]:
    """The index and a page for each family, by their paths in the manual's folder."""
    written = {"rules.md": _INTRODUCTION}
    for family, some in groupby(rules, lambda rule: rule.family):
        members, path = list(some), f"rules/{family}.md"
        links = (f"[{rule.name.partition('/')[2]}]({path}{_anchor(rule)})" for rule in members)
        written["rules.md"] += f"| [{family}]({path}) | {', '.join(links)} |\n"
        written[path] = _family_page(family, members)
    return written


def _family_page(family: str, rules: list[Rule]) -> str:
    rows = "".join(
        f"| [{rule.name}]({_anchor(rule)}) | {_default(rule)} | {summary} |\n"
        for rule in rules
        for summary in [rule.summary.replace("|", "\\|")]
    )
    top = (
        f"# The family `{family}`\n\n{_GENERATED}\n\n"
        "[All families](../rules.md). In the examples, `→` stands for a TAB.\n\n"
        f"| Rule | Default | What must hold |\n|---|---|---|\n{rows}"
    )
    companions = rules[0].invalid.companions
    examples = [example for rule in rules for example in (rule.invalid, rule.valid)]
    are_shared = companions and len(rules) > 1 and all(e.companions == companions for e in examples)
    if are_shared:
        top += "\nEach example has [the same files beside it](#the-files-beside-the-examples).\n"
    sections = [explanation(rule, "##", has_companions=not are_shared) for rule in rules]
    if are_shared:
        files = (f"`{name}`:\n\n{_block(text)}\n" for name, text in companions.items())
        sections += ["## The files beside the examples\n", *files]
    return "\n".join([top, *sections])


def _default(rule: Rule) -> str:
    return rule.severity if rule.enabled else "off"


def _anchor(rule: Rule) -> str:
    return "#" + rule.name.replace("/", "")


def _example(
    title: str, example: Example, shown_elsewhere: Mapping[str, str], beside: Example | None = None
) -> list[str]:
    """What the two examples share is shown with the first."""
    content = example.content
    if callable(content):
        return [
            f"{title}: `{example.name}`, "
            f"{' '.join((content.__doc__ or 'made by code').split()).rstrip('.')}."
        ]
    parts = [f"{title}, in `{example.name}`:", _block(content)]
    if example.before is not None and (beside is None or beside.before != example.before):
        parts += ["Before the change:", _block(example.before)]
    for name, text in example.companions.items():
        if shown_elsewhere.get(name) != text:
            parts += [f"Beside it, `{name}`:", _block(text)]
    if example.config and (beside is None or beside.config != example.config):
        parts += ["With the configuration:", _block(example.config, "toml")]
    return parts


def _block(content: str | bytes, language: str = "text") -> str:
    if isinstance(content, bytes):
        return f"```text\n{content!r}\n```"
    return f"```{language}\n" + "\n".join(map(visible, shown(content).split("\n"))) + "\n```"


if __name__ == "__main__":
    import sys
    from pathlib import Path

    from ucslint.plugins.registry import Registry

    for name, page in pages(Registry()).items():
        Path(sys.argv[1], name).write_bytes(page.encode())
