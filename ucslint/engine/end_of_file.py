"""The rules that are called once a file has been read."""

from typing import TYPE_CHECKING

from ucslint.engine.collector import Collector
from ucslint.engine.plan import RuleSet
from ucslint.engine.session import SAME_SENTENCES, Session
from ucslint.engine.target import Target
from ucslint.findings.conventions import Habit, is_convention
from ucslint.findings.results import ANNOTATION
from ucslint.model.file import DEPENDENCY_FORMATS, TREE_FORMATS, XML_FORMATS, Damage
from ucslint.source.damage import no_records
from ucslint.source.source import Source

if TYPE_CHECKING:
    from ucslint.model.change import Differences


def damage_of(source: Source, format: str, collector: Collector, rules: RuleSet) -> Damage | None:
    """What stopped the reading. A treebank of nothing but comments or a header counts as empty."""
    # XML has a rule for this, since the sentences of a document may be in other files.
    is_treebank = format in (*TREE_FORMATS, *DEPENDENCY_FORMATS) and format not in XML_FORMATS
    if source.damage or collector.records or not is_treebank:
        return source.damage
    has_error = any(
        rules.by_name[rule].severity == "error"
        and not (isinstance(key, Habit) and is_convention(key))
        for rule, key in collector.groups
    )
    return None if has_error else no_records()  # an error says more than "empty"


def check_whole_file(source: Source, format: str, collector: Collector, rules: RuleSet) -> None:
    """Call the rules that gathered data from all records, and those on encoding and line ends."""
    for active in rules.at_end_of_file:
        collector.check_gathered(active)
    if text := source.text(format, has_unread=collector.unread > 0):
        collector.visit(text, rules)


def check_against(
    session: Session, target: Target, collector: Collector, rules: RuleSet
) -> "Differences | None":
    """Compare a file with the one of `--against`. Return the differences of `--show-changes`."""
    if SAME_SENTENCES in rules.by_name:
        from ucslint.engine.agreement.counterpart import compare

        for disagreement in compare(session, target, collector.quota.of(SAME_SENTENCES)):
            collector.visit(disagreement, rules)
    if ANNOTATION not in rules.by_name or session.invocation.since is not None:
        return None
    from ucslint.engine.change.against import differences_from_counterpart

    differences = differences_from_counterpart(session, target)
    collector.visit(differences, rules)
    return differences
