"""VM-21 in plain NumPy, written from the manual under docs/ and not from the Java source. check.py compares the two.

docs/vm21.md says how far that check is independent.

It reads a study written as JSON with rates as fractions, and trusts it: rbc does the checking of input. Its only hedge is puts.
Months count from 1, and a policy's state is held in arrays of [cohort, scenario].
"""
