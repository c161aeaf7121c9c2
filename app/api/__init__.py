"""The HTTP interface: routes, authentication, problem responses and metrics."""
