"""What has been observed so far, what may be wrong with it, and how its precision is told."""
