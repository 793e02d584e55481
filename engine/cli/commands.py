"""Every command, gathered into one program."""

from typing import Annotated

import typer

from ..core.version import VERSION
from . import catalogue, filings, review, serve, study
from .console import say

app = typer.Typer(
    help="Credibility, rates and refunds for US insurance rate filings, with the work shown.\n\n"
    "Start with `ratefile rules`, then `ratefile new ID -o filing.yaml`.",
    epilog="Exit status: 0 done; 1 `check` found a discrepancy; 2 some input was refused.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (
    catalogue.rules,
    catalogue.new,
    filings.calc,
    filings.build,
    review.check,
    filings.rollforward,
    catalogue.compare,
    catalogue.schema,
    serve.serve,
):
    app.command()(command)
app.add_typer(study.study, name="study")


def _print_version(wanted: bool) -> None:
    if wanted:
        say(f"ratefile {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass
