"""Running the rules: the solver, and the conclusions that come back."""
