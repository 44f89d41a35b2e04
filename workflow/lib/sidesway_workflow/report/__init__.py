"""What a run reports: the scorecard, the page, the closing lines, and the reference."""
