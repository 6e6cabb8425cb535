"""Adding what Danish must say and Greenlandic does not: tense and definiteness."""
