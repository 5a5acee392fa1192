"""What rules see. Import from the modules, so that only the rules that need Polars pay for it.

Any file: `file`, `passage`, `formats`, `limits`, `respelling`.
Tables: `header`, `rows`, `selection`, `table`, `digest`, `formulas`, `ranking`, `recompute`,
    `own_measures`, `spelling`.
Sentences of any kind: `sentence`, `tokens`, `labels`, `roles`, `inventory`, `agreement`, `graph`,
    `editing`, `ids`, `change`.
Typos among labels: `typos`, `typo_odds`, `name_counts`, `published_labels`.
Lists of features and columns: `value_lists`.
Trees: `tree`, `nodes`, `brackets`, `coindices`, `export`, `markup`, `tiger`, `alpino`, `compact`,
    `ftb`.
Dependencies: `dependency`, `token_columns`, `conll`, `surface`.
Grammars: `grammar`, `entries`, `productions`, `lexicon`, `symbols`, `closure`, `backtransform`,
    `probs`.
Settings: `settings`, `params`.
"""
