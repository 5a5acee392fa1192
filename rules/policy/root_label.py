from collections.abc import Iterator
from dataclasses import dataclass

from ucslint import Example, Finding, rule
from ucslint.model.file import TREE_FORMATS
from ucslint.model.labels import split_label
from ucslint.model.trees.nodes import Nodes
from ucslint.model.trees.roles import top_phrases
from ucslint.wording import listing, quote

_CONFIG = """
[options."policy/root-label"]
label = "TOP"
"""


@dataclass(frozen=True)
class Options:
    label: str = "ROOT"
    categories: tuple[str, ...] = ()


@rule(
    "policy/root-label",
    on=Nodes,
    enabled=False,
    options=Options,
    yields_to=["policy/label-inventory"],
    formats=[format for format in TREE_FORMATS if not format.endswith("fragments")],
    valid=Example("a.mrg", "(TOP (S (NP Owls) (VP hunt)))", config=_CONFIG),
    invalid=Example("a.mrg", "(S (NP Owls) (VP hunt))", config=_CONFIG, at=(1, 1)),
)
def check(nodes: Nodes, options: Options) -> Iterator[Finding]:
    """Each tree has the root label that your project requires.

    A grammar has one start symbol, so a tree with another root gives rules that are never used.
    Set the option `label`; the default is `ROOT`. Where the root is a clause or a phrase, list its
    `categories` instead, which allow any functions: `IP` allows `IP-MAT`.

    Under an unlabelled outer bracket, the first phrase is the root. The unwritten root of an export
    sentence is `ROOT`, as disco-dop calls it; for any other label, the sentence's top phrase must
    have it.
    """
    import polars as pl

    wanted = options.categories or (options.label,)
    if nodes.format == "export" and wanted == ("ROOT",):
        return
    tops = top_phrases(nodes)
    allowed = [
        label
        for label in tops["label"].unique()
        if label in wanted or split_label(label, wanted).category in options.categories
    ]
    wrong = tops.join(tops.filter(pl.col("label").is_in(allowed)), "sentence", "anti")
    firsts = wrong.sort("index").unique("sentence", keep="first")
    names = listing(map(quote, wanted), "or")
    advice = "add it to `categories`" if options.categories else f"put {names} above it"
    for row, label in firsts.sort("row").select("row", "label").rows():
        message = f"the root is {quote(label)}, not {names}"
        yield nodes.finding(row, message, help=f"relabel it, or {advice}")
