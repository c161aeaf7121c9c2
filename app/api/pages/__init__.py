"""The dashboard over HTTP: its pages, its files and its sessions."""
