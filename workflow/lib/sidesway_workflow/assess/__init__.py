"""A user's own building: its file, its checks and its assessment."""
