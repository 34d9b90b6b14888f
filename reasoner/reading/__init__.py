"""From the words of a title to what they can be. Nothing here decides."""
