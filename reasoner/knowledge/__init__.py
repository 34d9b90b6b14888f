"""The tables in facts/: vocabulary and composers."""
