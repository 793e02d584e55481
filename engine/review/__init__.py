"""Re-checking a submitted filing with the reviewer's own rules."""
