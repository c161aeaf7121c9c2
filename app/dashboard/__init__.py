"""What the pages and the reports show. It knows no HTTP."""
