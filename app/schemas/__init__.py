"""What only the server needs of the bodies in `pgae.schemas`: parsing, and the events."""
