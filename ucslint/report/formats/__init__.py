"""One module for each value of `--output-format`. A new module here is a new format.

It has a function `write(report, out, options)`, and a regular expression `START` that matches the
start of what it writes. `--output-file` replaces only a file that starts like a report.
"""
