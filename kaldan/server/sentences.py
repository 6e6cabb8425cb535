"""The page's routes for looking at sentences. The page holds all state, and sends its pins."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from fastapi import APIRouter, HTTPException, Request
from pydantic import BaseModel, Field

from kaldan import memory
from kaldan.engine import MOST_TOKENS, Engine
from kaldan.errors import KaldanError, reported
from kaldan.paragraphs import planned
from kaldan.server.parameters import MOST_CHARACTERS, invalid
from kaldan.server.replies import Reply
from kaldan.server.service import Serving
from kaldan.text import plain
from kaldan.text.decoding import split_lines
from kaldan.workbench import reasons, structure
from kaldan.workbench.alternatives import offer
from kaldan.workbench.differences import Run, runs
from kaldan.workbench.draft import Draft
from kaldan.workbench.places import WORD, Pin, Place
from kaldan.workbench.review import Review, review

_MOST_SENTENCES = 20
_MOST_PINS = 200

router = APIRouter(prefix="/workbench")


class Text(BaseModel):
    text: Annotated[str, Field(max_length=MOST_CHARACTERS)]


class Question(Text):
    pins: Annotated[list[Pin], Field(max_length=_MOST_PINS)] = []


class Questions(BaseModel):
    sentences: Annotated[list[Question], Field(max_length=_MOST_SENTENCES)]


class PlaceQuestion(Question):
    place: Place


@dataclass(frozen=True, slots=True)
class Planned:
    before: str
    source: str
    text: str | None
    """What to ask about. None for a sentence that is to stay as it is."""
    language: str


@dataclass(frozen=True, slots=True)
class Near:
    source: Sequence[Run]
    target: str
    similarity: float


@dataclass(frozen=True, slots=True)
class Answer:
    """A sentence has either a review or a failure."""

    review: Review | None
    failure: str = ""
    remembered: bool = False
    matches: Sequence[Near] = ()
    """From the memory, apart from the sentence itself."""
    stored: bool = False
    """Whether the memory has this very sentence, and not one with other numbers."""


@router.post("/split")
def split(request: Request, asked: Text, service: Serving) -> Reply:
    """The sentences and what lies between them."""
    engine = service.translator(request).engine
    sentences, between = [], ""
    for block in plain.blocks(split_lines([asked.text])):
        done = 0
        for sentence, text in planned(engine, block.text):
            before = between + block.text[done : sentence.start].replace("\n", " ")
            sentences.append(Planned(before, sentence.source, text, sentence.language))
            between, done = "", sentence.end
        between += block.text[done:] + block.ending
    return Reply({"sentences": sentences, "after": between})


@router.post("/review")
def review_each(request: Request, asked: Questions, service: Serving) -> Reply:
    engine, trusted = service.translator(request).engine, service.trusts(request)
    return Reply([_answer(engine, question, trusted) for question in asked.sentences])


@router.post("/alternatives")
def alternatives(request: Request, asked: PlaceQuestion, service: Serving) -> Reply:
    draft = _draft(service.translator(request).engine, asked.text)
    found = offer(draft, asked.pins, asked.place)
    term = structure.headword(draft, asked.place.span) if asked.place.role == WORD else None
    return Reply({"offer": found, "term": term})


@router.post("/explain")
def explain(request: Request, asked: Question, service: Serving) -> Reply:
    draft = _draft(service.translator(request).engine, asked.text).under(asked.pins)
    ranked = reasons.contenders(draft)
    parts, comparisons = structure.parts(draft, ranked[0].edges), reasons.comparisons(draft, ranked)
    return Reply({"text": ranked[0].text, "parts": parts, "comparisons": comparisons})


def _answer(engine: Engine, question: Question, trusted: bool) -> Answer:
    text = question.text
    near = memory.near(text) if trusted else []
    others = [match for match in near if match.unit.source.split() != text.split()]
    matches = [Near(runs(text, m.unit.source), m.unit.target, m.similarity) for m in others]
    if trusted and (saved := memory.exact(text)):
        return Answer(Review(saved), "", True, matches, len(others) < len(near))
    try:
        with reported():
            draft = Draft.of(engine, _short(engine, text))
            found = review(draft.under(question.pins)) if draft else Review(text)
    except (KaldanError, HTTPException):
        raise
    except Exception as failure:
        # As in a document, a fault in one sentence does not cost the user the others.
        return Answer(None, repr(failure), matches=matches)
    return Answer(found, matches=matches)


def _draft(engine: Engine, text: str) -> Draft:
    draft = Draft.of(engine, _short(engine, text))
    if draft is None:
        raise invalid("the sentence has no words")
    return draft


def _short(engine: Engine, text: str) -> str:
    # With room to spare: a piece of a long sentence may be tokenised otherwise on its own.
    if len(engine.pipeline.tokeniser.tokens(text)) > 2 * MOST_TOKENS:
        raise invalid("too long for one sentence")
    return text
