"""From a work and its readings to the facts that the solver is given."""
