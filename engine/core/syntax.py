"""The formula language's tree. Names are already resolved and every node knows its type."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from .numbers import Exact

Type = Literal["number", "text", "yes/no", "date"]


@dataclass(frozen=True, eq=False)
class Node:
    type: Type


@dataclass(frozen=True, eq=False)
class Constant(Node):
    value: Exact | str | bool
    written: str


@dataclass(frozen=True, eq=False)
class Ref(Node):
    """An input, parameter, reading or step."""

    key: str


@dataclass(frozen=True, eq=False)
class Cell(Node):
    """The current row of the column `key`, which is written `owner.column`."""

    key: str


@dataclass(frozen=True, eq=False)
class RowNumber(Node):
    pass


@dataclass(frozen=True, eq=False)
class Range(Node):
    """A whole column, as a function's argument."""

    key: str


@dataclass(frozen=True, eq=False)
class Chosen(Node):
    """The column of `table` that `selector` names: `table[selector]`."""

    table: str
    selector: Node
    columns: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Operation(Node):
    """An operator by its Python spelling (`neg` for the unary minus), or a function by its name.

    `if` has the operands (condition, value, otherwise); `in` has the value and then its candidates.
    """

    op: str
    args: tuple[Node, ...]


COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


def walk(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, Operation):
        for arg in node.args:
            yield from walk(arg)
    elif isinstance(node, Chosen):
        yield from walk(node.selector)


def key_of(node: Node) -> str:
    assert isinstance(node, Ref | Cell | Range)
    return node.key


def keys_in(node: Node) -> list[str]:
    """The values that the formula reads. `given(x)` asks only whether x was supplied."""
    if isinstance(node, Ref | Cell | Range):
        return [node.key]
    if isinstance(node, Chosen):
        return keys_in(node.selector)
    if isinstance(node, Operation) and node.op != "given":
        return [key for arg in node.args for key in keys_in(arg)]
    return []


def rows_key(owner: str) -> str:
    """Where the number of rows of an input, table or schedule is kept."""
    return f"{owner}.#"
