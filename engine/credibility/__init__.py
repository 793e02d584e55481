"""Statistical credibility methods."""
