// The Danish names of the translator's tags, relations and features.

const PERSONS = { 1: "1. person", 2: "2. person", 3: "3. person", 4: "refleksiv 3. person" };
const NUMBERS = { Sg: "ental", Pl: "flertal" };
const INFLECTION = {
  Abs: "grundform",
  Nom: "nominativ",
  Akk: "akkusativ",
  Rel: "relativ",
  Ins: "instrumentalis (med)",
  Trm: "terminalis (til)",
  Lok: "lokativ (i, på)",
  Abl: "ablativ (fra)",
  Via: "vialis (gennem)",
  Aeq: "ækvativ (som)",
  Ind: "fremsættende",
  Int: "spørgende",
  Imp: "bydende",
  Opt: "ønskende",
  Par: "participium (at)",
  Cau: "kausativ (da, fordi)",
  IteCau: "iterativ (hver gang)",
  Con: "konditionalis (hvis)",
  Cont: "kontemporativ (idet)",
  ContNeg: "nægtet kontemporativ (uden at)",
  ...NUMBERS,
};

/** What the ending of a word says, in the order of a grammar. */
export function ending(tags) {
  const named = Object.keys(INFLECTION).filter((tag) => tags.includes(tag));
  const persons = [["", ""], ["O", "objekt: "], ["Poss", "ejer: "]].flatMap(([suffix, lead]) =>
    tags
      .map((tag) => tag.match(/^([1-4])(Sg|Pl)(\w*)$/))
      .filter((match) => match?.[3] === suffix)
      .map(([, person, number]) => `${lead}${PERSONS[person]} ${NUMBERS[number]}`),
  );
  return [...named.map((tag) => INFLECTION[tag]), ...persons].join(" · ");
}

const EFFECTS = {
  neg: "nægtet",
  Pass: "passiv",
  Perf: "afsluttet",
  Then: "fortid",
  Future: "kommende",
  Become: "begynder at",
  Caused: "forårsaget",
  Half: "uden objekt",
  Impersonal: "man",
  Cmp: "mere",
  Sup: "mest",
  Many: "flere",
  Times: "gange",
  Whether: "om",
  Able: "kunne",
  Although: "selv om",
  Nominal: "det at",
  Tuq: "den, der",
  Taq: "det, man",
};

/** An affix that Danish has no word for is glossed by what it does. */
export function meanings(gloss) {
  const effect = Object.keys(EFFECTS).find((tag) => gloss.effects.includes(tag));
  if (gloss.effects.includes("neg")) return gloss.meanings.map((meaning) => `ikke ${meaning}`);
  return gloss.silent && effect ? [`‹${EFFECTS[effect]}›`, ...gloss.meanings] : gloss.meanings;
}

export const GUESSES = {
  "Heur/Spell": "læst som en stavefejl",
  "Heur/Old": "gammel retskrivning",
  "Heur/Name": "gættet som navn",
  "Heur/Namesake": "gættet som navn",
  "Heur/Danish": "gættet som låneord",
  "Heur/Loan": "gættet som låneord",
  "Heur/Adapted": "gættet som låneord",
  "Heur/Compound": "gættet som sammensætning",
  "Heur/Acronym": "gættet som forkortelse",
  "Heur/Valency": "usædvanlig bøjning",
  "Heur/Stem": "ukendt stamme",
  "Heur/Ending": "ukendt ord",
};

export const LAYERS = { user: "din term", learned: "lært af tekster", installed: "installeret ordbog" };

export const RELATIONS = {
  root: "kerne",
  nsubj: "subjekt",
  obj: "objekt",
  "nmod:poss": "ejer",
  conj: "sideordnet",
  cc: "bindeord",
  mark: "bindeord",
  ccomp: "indholdssætning",
  advcl: "ledsætning",
  amod: "beskriver",
  flat: "del af navn",
  appos: "apposition",
  xcomp: "prædikativ",
  obl: "adverbial",
  parataxis: "løs del",
};

export const LANGUAGES = { da: "Allerede på dansk", en: "Engelsk: ikke oversat" };

export const MARKS = {
  close: "Tæt valg: et andet ord var næsten lige så godt.",
  guessed: "Gættet: ordet står ikke sådan i ordbogen.",
  untranslated: "Ikke oversat: ordet er ukendt.",
  pinned: "Dit valg.",
};

/** Each is said of the translation that it favours. */
export const GROUNDS = {
  fluency: "lyder mere som almindeligt dansk",
  collocation: "har ord, der oftere hører sammen på dansk",
  usage: "følger tidligere oversættelser bedre",
  lexical: "bruger ord, der står højere i ordbogen",
  preposition: "har det mere sædvanlige forholdsord",
  tense: "har den mere sandsynlige verbalform",
  definiteness: "passer bedre i bestemt eller ubestemt form",
  order: "har den mere sædvanlige ordstilling",
  structure: "har den mere sædvanlige konstruktion",
  reading: "bygger på den mere sandsynlige læsning af et grønlandsk ord",
  analysis: "bygger på den mere sandsynlige analyse af sætningen",
  other: "får flere point af andre grunde",
};

export const CLASSES = {
  noun: "navneord",
  name: "navn",
  verb: "udsagnsord",
  adjective: "tillægsord",
  adverb: "biord",
  postposition: "forholdsord",
  conjunction: "bindeord",
  interjection: "udråbsord",
  numeral: "talord",
  pronoun: "stedord",
};

const PLACES = { S: "ordet er", H: "det hører til", D: "det står med", B: "det står sammen med" };
const ROLES = { Subj: "subjektet er", Obj: "objektet er", Poss: "ejeren er" };
const KINDS = {
  hum: "en person",
  org: "en organisation",
  geo: "et stednavn",
  place: "et sted",
  building: "en bygning",
  time: "en tid",
  animal: "et dyr",
  plant: "en plante",
  food: "mad",
  drink: "en drik",
  tool: "et redskab",
  vehicle: "et transportmiddel",
  clothing: "tøj",
  text: "en tekst",
  law: "en retsregel",
  money: "penge",
};

/** When a term applies. A condition that is not of the simple kind is shown as it is written. */
export function condition(text) {
  const simple = text.match(/^([SHDB])\((?:(Subj|Obj|Poss) )?(?:"([^"]+)"|<(\w+)>)\)(\{drop\})?$/);
  const [, place, role, word, kind, dropped] = simple ?? [];
  if ((!word && !KINDS[kind]) || (role && place !== "D")) return text && `på betingelsen ${text}`;
  const tail = dropped ? ", som så ikke oversættes for sig" : "";
  return `når ${(place === "D" && ROLES[role]) || PLACES[place]} ${word ? `»${word}«` : KINDS[kind]}${tail}`;
}
