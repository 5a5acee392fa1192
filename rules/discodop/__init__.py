"""What disco-dop's manual allows, but its code rejects or misreads. Reported once for a file.

The family has a folder for each kind of file, since only a grammar's rules may import Polars.
"""
