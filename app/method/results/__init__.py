"""From a fit to what is reported of it, alike for live and finished tests."""
