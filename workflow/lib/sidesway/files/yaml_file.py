"""Configs and building files: plain YAML, in which nothing can run, swell or hide."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from sidesway.files.text import TextFile

LARGEST_YAML_MB = 1

_TEXT, _NULL = "tag:yaml.org,2002:str", "tag:yaml.org,2002:null"


class _PlainLoader(yaml.SafeLoader):
    """Also refuses aliases, which can blow a small file up, and a key given twice, which would hide a value."""

    def compose_node(self, parent: Any, index: Any) -> Any:
        if self.check_event(yaml.AliasEvent):
            raise yaml.MarkedYAMLError(
                problem="aliases are not allowed", problem_mark=self.peek_event().start_mark
            )
        return super().compose_node(parent, index)

    def construct_mapping(self, node: Any, deep: bool = False) -> Any:
        seen = set()
        for key, value in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(problem=f"{key.value} is given twice", problem_mark=key.start_mark)
            seen.add(str(key.value))
            _keep_names_as_typed(key.value, value)
        return super().construct_mapping(node, deep)


def _keep_names_as_typed(key: Any, value: yaml.Node) -> None:
    """YAML would make the label 010 the number 8, and the limit state `no` false."""
    names = [value] if key == "label" else []
    if key == "limit_states" and isinstance(value, yaml.MappingNode):
        names = [name for name, _ in value.value]
    for name in names:
        if isinstance(name, yaml.ScalarNode) and name.tag != _NULL:
            name.tag = _TEXT


def _texts(content: Any) -> Iterator[str]:
    if isinstance(content, str):
        yield content
    elif isinstance(content, dict | list | tuple):
        for item in content.items() if isinstance(content, dict) else content:
            yield from _texts(item)


def read_yaml(path: str | Path) -> dict[str, Any]:
    file = TextFile.open(path, LARGEST_YAML_MB)
    try:
        content = yaml.load("\n".join(file.lines), _PlainLoader)
    except yaml.MarkedYAMLError as error:
        raise file.fault(
            f"is not valid YAML: {error.problem}", getattr(error.problem_mark, "line", None)
        ) from None
    except (yaml.YAMLError, RecursionError, ValueError) as error:
        raise file.fault(f"is not valid YAML: {str(error).splitlines()[0]}") from None
    if not isinstance(content, dict):
        raise file.fault("should hold keys and their values")
    for text in _texts(content) if file.guessed_encoding else ():
        line = next((index for index, line in enumerate(file.lines) if text[:20] in line), None)
        file.require_known_encoding(text, line, "a name")
    return content
