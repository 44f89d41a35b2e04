"""Sharing a study's cases among jobs."""

from collections.abc import Sequence
from typing import TypeVar

Item = TypeVar("Item")


def batches(items: Sequence[Item], size: int) -> dict[str, tuple[Item, ...]]:
    """Consecutive groups by number, so that appending an item leaves the earlier groups as they were."""
    return {str(start // size): tuple(items[start : start + size]) for start in range(0, len(items), size)}
