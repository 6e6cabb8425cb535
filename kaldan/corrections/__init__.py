"""Learning terms and groups from a corrected sentence."""

from kaldan.corrections.proposals import Effect, Proposal, accept, propose

__all__ = ["Effect", "Proposal", "accept", "propose"]
