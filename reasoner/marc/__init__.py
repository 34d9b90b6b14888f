"""Headings and works in MARC 21 records."""
