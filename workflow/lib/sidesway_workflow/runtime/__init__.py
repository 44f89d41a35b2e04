"""How a job runs: its log, its fingerprint, the cache, the lock, its progress and its tables."""
