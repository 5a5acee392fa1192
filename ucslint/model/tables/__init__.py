"""UCS data sets and association databases: the header, blocks of rows, and the whole table."""
