"""Statistical validation: known effects laid over untreated panels, and found again."""
