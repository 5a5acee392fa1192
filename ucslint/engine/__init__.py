"""From paths to a report: finding the files, calling the rules, and choosing what is shown."""
