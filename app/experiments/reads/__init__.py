"""Reading. Each read sees one moment, and waits for no writer."""
