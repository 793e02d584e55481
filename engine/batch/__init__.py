"""Many filings in one run: workers, the journal of what is built, and the summary."""
