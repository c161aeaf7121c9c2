"""The regression under every fit, and the linear algebra that keeps it quick with gaps."""
