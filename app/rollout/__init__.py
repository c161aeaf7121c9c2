"""The rules of a rollout: which phase an experiment is in, and which units have the change.

The package is pure. It takes plain facts and arrays, and knows nothing of SQL or HTTP.
"""
