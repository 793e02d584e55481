"""Rules and their evaluation. Imports nothing else from the package."""
