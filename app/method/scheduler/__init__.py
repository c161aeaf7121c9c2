"""Who launches when. The paper's sets and counts live here, and nowhere else.

`start` draws the units into three `sets`, and `benchmark` plans the rollout. At each close, a
`precision` model reads the `trial` so far, and `steering` chooses how many of each set launch next.
"""
