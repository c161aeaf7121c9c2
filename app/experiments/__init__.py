"""The use cases of a stored experiment: `writes` change one, and `reads` answer about one.

To follow one period's outcomes from the request to the stored decision, start at `writes.outcomes`.
"""
