"""A module for each study, named after its target, with the schema `Config` of its section of the config."""

from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, Field

Item = TypeVar("Item")


def _distinct(items: tuple[Any, ...]) -> tuple[Any, ...]:
    if not items:
        raise ValueError("needs at least one entry")
    if repeated := [item for position, item in enumerate(items) if item in items[:position]]:
        raise ValueError(f"lists {repeated[0]} twice")
    return items


Distinct = Annotated[tuple[Item, ...], AfterValidator(_distinct)]
SampleSize = Annotated[int, Field(ge=3)]
