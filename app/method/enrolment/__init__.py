"""What is settled about the units before the first outcome."""
