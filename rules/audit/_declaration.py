"""What the rules of this family declare alike."""

from functools import partial

from ucslint import rule
from ucslint.model.sentence import Columns
from ucslint.plugins.declaration import Gatherer

from ._corpus import Options, corpora
from ._summary import summary_of

audit_rule = partial(
    rule,
    on=Columns,
    severity="warning",
    enabled=False,
    options=Options,
    gather=Gatherer("audit", Columns, summary_of, corpora),
    across_files=True,
)
