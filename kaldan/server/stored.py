"""The page's routes for the user's terms and memory. Where there is a key, each needs it."""

from fastapi import APIRouter, Depends, HTTPException, Request
from pydantic import BaseModel

from kaldan import corrections, memory, terms
from kaldan.server.replies import Reply, refusing
from kaldan.server.service import Serving
from kaldan.terms import Term
from kaldan.workbench.differences import runs


def _require_key(request: Request, service: Serving) -> None:
    if not service.trusts(request):
        raise HTTPException(403, "Terms and memory need the server's key")


router = APIRouter(prefix="/workbench", dependencies=[Depends(_require_key)])


class Source(BaseModel):
    source: str


class Correction(Source):
    target: str


@router.get("/key")
def check_key() -> Reply:
    return Reply({})


@router.get("/terms")
def list_terms() -> Reply:
    return Reply(terms.listed())


@router.post("/terms")
def add_term(term: Term, service: Serving) -> Reply:
    """Accepting a proposal is adding its term."""
    engine = service.personal.engine
    engine.refresh()
    with refusing():
        return Reply(terms.add(term, engine.pipeline))


@router.delete("/terms/{number}")
def remove_term(number: int) -> Reply:
    if not terms.remove_id(number):
        raise HTTPException(404, "No such term")
    return Reply({})


@router.post("/remember")
def remember(correction: Correction) -> Reply:
    with refusing():
        return Reply(memory.save(correction.source, correction.target))


@router.post("/forget")
def forget(sentence: Source) -> Reply:
    if not memory.remove(sentence.source):
        raise HTTPException(404, "No such sentence in the memory")
    return Reply({})


@router.post("/propose")
def propose(correction: Correction, service: Serving) -> Reply:
    """The rules that a correction suggests, with what each would change. Nothing is stored."""
    with refusing():
        found = corrections.propose(correction.source, correction.target, service.personal.engine)
    return Reply([_previewed(proposal) for proposal in found])


def _previewed(proposal: corrections.Proposal) -> dict[str, object]:
    effects = [
        {
            "source": effect.source,
            "before": runs(effect.after, effect.before),
            "after": runs(effect.before, effect.after),
            "gain": effect.gain,
        }
        for effect in proposal.effects
    ]
    return {"term": proposal.term, "result": proposal.result, "effects": effects}
