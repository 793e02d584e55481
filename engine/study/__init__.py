"""Credibility studies: a data file and options in, a result with its work shown out."""
