name: ucslint
description: Check UCS data sets, treebanks, grammars and parameter files, and annotate the faults.

inputs:
  paths:
    description: Files and folders to check, one a line.
    default: .
  since:
    description: >-
      Check only the change since this revision, such as `origin/main`, and put its totals in the
      job summary. The checkout needs `fetch-depth: 0`.
    default: ""
  args:
    description: Further options, separated by white space, such as `--fail-on warning`.
    default: ""
  python-version:
    description: The Python that runs ucslint, 3.11 or later.
    default: "3.13"

runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v6
      with:
        python-version: ${{ inputs.python-version }}
        update-environment: false
    - id: install
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      # The job's own Python is left as it is. So ours must be told where its library lies, which
      # in a container job is not where it was built.
      run: |
        export LD_LIBRARY_PATH="$(dirname "$(dirname "$PYTHON")")/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
        "$PYTHON" -m venv "$RUNNER_TEMP/ucslint"
        scripts="$RUNNER_TEMP/ucslint/bin"
        [ -d "$scripts" ] || scripts="$RUNNER_TEMP/ucslint/Scripts"
        "$scripts/python" -m pip install --quiet "$GITHUB_ACTION_PATH"
        printf '#!/usr/bin/env bash\nLD_LIBRARY_PATH=%q exec %q "$@"\n' \
          "$LD_LIBRARY_PATH" "$scripts/ucslint" > "$scripts/start"
        chmod +x "$scripts/start"
        echo "program=$scripts/start" >> "$GITHUB_OUTPUT"
    # The inputs go through the environment, so that the shell never reads them as code.
    - id: check
      shell: bash
      env:
        PROGRAM: ${{ steps.install.outputs.program }}
        PATHS: ${{ inputs.paths }}
        SINCE: ${{ inputs.since }}
        ARGS: ${{ inputs.args }}
      run: |
        set -f
        set -- --output-format github ${SINCE:+"--since=$SINCE" --show-changes} $ARGS --
        while IFS= read -r path; do
          [ -z "$path" ] || set -- "$@" "$path"
        done <<< "$PATHS"
        "$PROGRAM" "$@"
