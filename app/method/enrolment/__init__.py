"""What is known of the units before the first outcome: strata, clusters and history."""
