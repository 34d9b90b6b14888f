"""The routes of the API, a module to each view of the page."""
