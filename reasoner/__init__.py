"""Preferred titles and access points for music under RDA, with the reasons."""
