# ucslint tells files by their content, so the hooks take every file. `verbose` lets warnings be
# seen when a hook passes. ucslint uses the cores itself, hence `require_serial`.
- id: ucslint
  name: ucslint
  description: Check treebanks, UCS data sets, grammars and parameter files.
  entry: ucslint --skip-unknown
  language: python
  require_serial: true
  verbose: true
- id: ucslint-fix
  name: ucslint --fix
  description: Mend what cannot change the meaning, then check.
  entry: ucslint --skip-unknown --fix
  language: python
  require_serial: true
  verbose: true
# This one asks Git for the change itself, since pre-commit would not name a deleted file.
- id: ucslint-changes
  name: ucslint --since HEAD
  description: Stop a commit that brings a new fault, or loses data.
  entry: ucslint --skip-unknown --tracked --since HEAD
  language: python
  pass_filenames: false
  always_run: true
  verbose: true
