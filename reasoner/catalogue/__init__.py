"""Answering many works: batches, workers, and comparing the works with each other."""
