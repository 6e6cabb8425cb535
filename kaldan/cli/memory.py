"""`kaldan memory`: sentences that you have corrected, and what can be learned from them."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kaldan.errors import KaldanError

if TYPE_CHECKING:
    from kaldan.corrections import Proposal

app = typer.Typer(help="Keep corrected sentences, and learn from them.", no_args_is_help=True)

Greenlandic = Annotated[str, typer.Argument(help="A Greenlandic sentence.")]

_KINDS = {"translation": "a new translation", "condition": "a condition", "group": "a group"}


@app.command()
def add(
    greenlandic: Greenlandic, danish: Annotated[str, typer.Argument(help="Its right translation.")]
) -> None:
    """Save a sentence with its translation, which is used from now on."""
    from kaldan import memory

    unit = memory.save(greenlandic, danish)
    print(f"Saved {unit.source} → {unit.target}")


@app.command()
def learn(
    greenlandic: Greenlandic,
    danish: Annotated[
        str | None, typer.Argument(help="The correction, which is saved. Default: the saved one.")
    ] = None,
    accept: Annotated[
        list[int] | None, typer.Option(metavar="N", help="Add proposal N to your terms.")
    ] = None,
) -> None:
    """Propose terms that would carry a correction over to other sentences."""
    from kaldan import corrections, memory
    from kaldan.engine import Engine

    corrected = (
        memory.exact(greenlandic) if danish is None else memory.save(greenlandic, danish).target
    )
    if corrected is None:
        raise KaldanError("the sentence is not in the memory: give its Danish too")
    engine = Engine()
    proposals = dict(enumerate(corrections.propose(greenlandic, corrected, engine), 1))
    if unknown := [number for number in accept or () if number not in proposals]:
        raise KaldanError(f"there is no proposal {unknown[0]}")
    if not proposals:
        print("The sentence is in the memory. No term would bring other sentences closer to it.")
    for number, proposal in proposals.items() if not accept else ():
        _show(number, proposal)
    if proposals and not accept:
        print("To use one, run the command again with --accept N.")
    for number in dict.fromkeys(accept or ()):
        corrections.accept(proposals[number], engine)
        print(f"Saved {proposals[number].summary}")


def _show(number: int, proposal: "Proposal") -> None:
    print(f"{number}. {proposal.summary}  ({_KINDS[proposal.kind]})")
    print(*(f"   {line}" for line in proposal.assumed), f"   gives: {proposal.result}", sep="\n")
    for effect in proposal.effects:
        verdict = "closer" if effect.gain > 0 else "further" if effect.gain else "no closer"
        print(f"   {effect.source}  ({verdict})")
        print(
            f"     now:   {effect.before}\n     then:  {effect.after}\n     saved: {effect.saved}"
        )
    if not proposal.effects:
        print("   changes no other sentence in the memory")


@app.command()
def search(
    greenlandic: Greenlandic,
    least: Annotated[int, typer.Option(min=0, max=100, help="The least likeness, in %.")] = 70,
) -> None:
    """Show the saved sentences that are most like one."""
    from kaldan import memory

    for match in memory.near(greenlandic, 5, least / 100):
        print(f"{int(100 * match.similarity)}%\t{match.unit.source}\t{match.unit.target}")


@app.command("list")
def list_units() -> None:
    """List the memory: Greenlandic, a tab, and Danish."""
    from kaldan import memory

    sys.stdout.writelines(f"{unit.source}\t{unit.target}\n" for unit in memory.listed())


@app.command()
def remove(greenlandic: Greenlandic) -> None:
    """Forget a sentence."""
    from kaldan import memory

    if not memory.remove(greenlandic):
        raise KaldanError("the sentence is not in the memory")
    print("Removed 1 sentence")


@app.command("import")
def import_units(
    file: Annotated[Path, typer.Argument(help="TMX, or two columns of CSV or XLSX.")],
    encoding: Annotated[str | None, typer.Option(help="The encoding of a CSV file.")] = None,
) -> None:
    """Add the sentences of a file: all of them, or none if it is faulty."""
    from kaldan.exchange import files

    done = files.import_memory(file, encoding)
    print(f"Imported {done.count} sentence{'s' * (done.count != 1)}", *done.remarks, sep="\n  ")


@app.command()
def export(file: Annotated[Path, typer.Argument(help="A .tmx, .csv, .tsv or .xlsx file.")]) -> None:
    """Write the memory to a file."""
    from kaldan.exchange import files

    count = files.export_memory(file)
    print(f"Exported {count} sentence{'s' * (count != 1)} to {file}")
