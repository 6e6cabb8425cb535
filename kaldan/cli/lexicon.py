"""`kaldan lexicon`: look words up, keep your own terms, and install a dictionary."""

import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kaldan.errors import KaldanError

if TYPE_CHECKING:
    from rbmt.pipeline import Pipeline

app = typer.Typer(
    help="Look words up, keep your own terms, and install a dictionary.", no_args_is_help=True
)

Encoding = Annotated[
    str | None, typer.Option(help="The file's encoding, if not Unicode or Windows-1252.")
]
Dictionary = Annotated[str, typer.Argument(help="The dictionary: katersat.")]


def _pipeline() -> "Pipeline":
    from kaldan.engine import Engine

    return Engine().pipeline


@app.command()
def lookup(
    word: Annotated[str, typer.Argument(help="A Greenlandic word, in any form, or a term.")],
) -> None:
    """Show the entries for a word in every layer, each with where it is written."""
    from kaldan.lookup import entries_for, shown
    from kaldan.views import table

    entries = entries_for(word, _pipeline())
    if not entries:
        raise KaldanError(f"no entry for '{word}'")
    print(table([(entry.layer, entry.origin, shown(entry)) for entry in entries]), end="")


@app.command()
def add(
    greenlandic: Annotated[str, typer.Argument(help="The dictionary form: qimmeq, takuaa.")],
    danish: Annotated[str, typer.Argument(help="The dictionary form: hund, se.")],
    word_class: Annotated[
        str, typer.Option("--class", help="noun, name, verb, adjective, adverb, postposition, …")
    ] = "",
    gender: Annotated[str, typer.Option(help="Of the Danish noun: en or et.")] = "",
    plural: Annotated[str, typer.Option(help="The Greenlandic plural, if irregular.")] = "",
    condition: Annotated[
        str, typer.Option("--if", help="Use the term only here, as in 'D(Obj <food>)'.")
    ] = "",
    note: Annotated[str, typer.Option(help="A remark that is kept with the term.")] = "",
) -> None:
    """Add a term, or change its translation. It applies at once, in every form."""
    from kaldan import terms

    term = terms.Term(greenlandic, danish, word_class, gender, plural, condition, note)
    saved = terms.add(term, _pipeline())
    was = saved.replaced and saved.replaced.danish
    print(f"Saved {saved.term.summary}" + (f", in place of {was}" if was else ""))
    print("Assumed:", *saved.assumed, sep="\n  ")


@app.command("list")
def list_terms() -> None:
    """List your terms."""
    from kaldan import terms
    from kaldan.views import table

    rows = [
        (
            t.greenlandic,
            t.danish,
            t.word_class,
            t.gender,
            t.condition and f"if {t.condition}",
            t.note,
        )
        for t in terms.listed()
    ]
    print(table(rows), end="")


@app.command()
def remove(
    greenlandic: Annotated[str, typer.Argument(help="As `kaldan lexicon list` shows it.")],
    danish: Annotated[str | None, typer.Argument(help="Remove only this translation.")] = None,
) -> None:
    """Remove your terms for a word."""
    from kaldan import terms

    removed = terms.remove(greenlandic, danish)
    if not removed:
        raise KaldanError(f"you have no term '{greenlandic}{f' → {danish}' if danish else ''}'")
    for term in removed:
        print(f"Removed {term.summary}")


@app.command("import")
def import_terms(
    file: Annotated[Path, typer.Argument(help="CSV, XLSX or TBX.")],
    encoding: Encoding = None,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show what would be assumed, and save nothing.")
    ] = False,
) -> None:
    """Add the terms of a file: all of them, or none if a row is bad."""
    from kaldan.exchange import files

    imported = files.import_terms(file, _pipeline(), encoding, dry_run=dry_run)
    for draft in imported.drafts if dry_run else ():
        print(draft.term.summary, *draft.assumed, sep="\n  ")
    verb = "Would import" if dry_run else "Imported"
    print(
        f"{verb} {imported.count} term{'s' * (imported.count != 1)}", *imported.remarks, sep="\n  "
    )


@app.command()
def export(file: Annotated[Path, typer.Argument(help="A .csv, .tsv, .xlsx or .tbx file.")]) -> None:
    """Write your terms to a file."""
    from kaldan.exchange import files

    count = files.export_terms(file)
    print(f"Exported {count} term{'s' * (count != 1)} to {file}")


@app.command()
def missing(
    corpus: Annotated[Path, typer.Argument(help="Greenlandic text, plain or gzipped.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write a .xlsx or .csv sheet to fill in.")
    ] = None,
    top: Annotated[int, typer.Option(min=1, help="How many stems to give.")] = 200,
    encoding: Encoding = None,
) -> None:
    """List the stems of a corpus that the lexicon lacks, the most frequent first."""
    from kaldan.exchange import sheets
    from kaldan.missing import corpus_lines
    from kaldan.missing import missing as find
    from kaldan.views import table

    if output:
        sheets.check_name(output, sheets.SUFFIXES)
        if output.exists() and output.samefile(corpus):
            raise KaldanError(f"{output}: the sheet would overwrite the corpus")
    stems = find(corpus_lines(corpus, encoding), _pipeline())[:top]
    if output is None:
        rows = [(str(s.count), s.headword, ", ".join(s.forms[:2]), s.example) for s in stems]
        print(table(rows), end="")
        return
    header = ("greenlandic", "danish", "count", "forms", "example")
    sheets.write(
        [header, *((s.headword, "", s.count, ", ".join(s.forms), s.example) for s in stems)], output
    )
    print(f"Stems written to {output}: {len(stems)}. Fill in the Danish, and import the sheet.")


@app.command()
def install(
    name: Dictionary,
    file: Annotated[
        Path | None, typer.Option("--from", help="Read this copy of lexicon.json.gz.")
    ] = None,
    url: Annotated[str | None, typer.Option(help="Download the same file from a mirror.")] = None,
) -> None:
    """Download a public dictionary, to fill the gaps in ours."""
    from rich.console import Console
    from rich.progress import Progress

    from kaldan.dictionaries import install as installer
    from kaldan.dictionaries import katersat

    _check_dictionary(name)
    if file and url:
        raise KaldanError("give either --from or --url, not both")
    print(katersat.LICENCE, flush=True)
    with Progress(
        console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()
    ) as bar:
        task = bar.add_task("reading", total=1.0)
        done = installer.install(
            file or replace(katersat.PIN, url=url or katersat.PIN.url),
            lambda step, share: bar.update(task, description=step, completed=share),
        )
    print(f"Installed {done.entries:,} entries, {done.stems:,} of them with new stems.")
    if not done.is_pinned:
        print(f"{file} is not the version that kaldan is tested with: its checksum differs.")


@app.command()
def uninstall(name: Dictionary) -> None:
    """Remove an installed dictionary. Your own terms stay."""
    from kaldan.dictionaries import install as installer

    _check_dictionary(name)
    if not installer.uninstall():
        raise KaldanError(f"{name} is not installed")
    print(f"Removed {name}")


def _check_dictionary(name: str) -> None:
    from kaldan.dictionaries import katersat

    if name.lower() != katersat.NAME:
        raise KaldanError(f"unknown dictionary '{name}': there is only {katersat.NAME}")
