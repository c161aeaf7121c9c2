"""The `pgae` command."""
