"""Why an answer is what it is, and what else it could be."""
