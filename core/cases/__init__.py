"""How a case may change: typed commands, a table of transitions for each kind, and invariants.

`deciding.decide` is the way in. It stores nothing and tells nobody.
"""
