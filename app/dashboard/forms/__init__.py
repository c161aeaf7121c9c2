"""From what people type to the use cases' requests. No rule lives here."""
