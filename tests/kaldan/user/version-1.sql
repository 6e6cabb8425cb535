-- A database as version 1 wrote it. Users have such files, so this one is never made again.
pragma application_id = 1801546852;
pragma user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE beginnings (
        beginning text, unit integer, primary key (beginning, unit)) without rowid
    ;
INSERT INTO "beginnings" VALUES('qimmi',1);
INSERT INTO "beginnings" VALUES('takua',1);
CREATE TABLE entries (
        id integer primary key, term integer not null references terms on delete cascade,
        first text, key text, headword text, origin text, text text);
INSERT INTO "entries" VALUES(1,1,'mulukkaaq','mulukkaaq','mulukkaaq','user:1','mulukkaaq N = mulukkaaq : snescooter [n en head=0]');
INSERT INTO "entries" VALUES(2,2,'taku','taku','takuaa','user:2','takuaa TV htr=takunnippoq = taku <say> : besigtige [v head=0] if D(Obj "illu")');
CREATE TABLE memory (
        id integer primary key autoincrement, source text not null unique, target text not null,
        pattern text not null);
INSERT INTO "memory" VALUES(1,'Qimmit 3 takuakka.','Jeg så 3 hunde.','Qimmit 0 takuakka.');
CREATE TABLE onsets (onset text, entry integer not null references entries on delete cascade);
INSERT INTO "onsets" VALUES('mulukk',1);
INSERT INTO "onsets" VALUES('tako',2);
INSERT INTO "onsets" VALUES('taku',2);
INSERT INTO "onsets" VALUES('takun',2);
CREATE TABLE revision (terms text not null);
INSERT INTO "revision" VALUES('9af8c52e986f48ce947584a9b600b5c3');
CREATE TABLE terms (
        id integer primary key autoincrement, greenlandic text not null, danish text not null,
        word_class text not null, gender text not null, plural text not null,
        condition text not null, note text not null, identity text not null unique);
INSERT INTO "terms" VALUES(1,'mulukkaaq','snescooter','noun','en','','','','mulukkaaq	');
INSERT INTO "terms" VALUES(2,'takuaa','besigtige','verb','','','D(Obj "illu")','','takuaa	D(Obj "illu")');
CREATE INDEX entries_first on entries (first);
CREATE INDEX entries_term on entries (term);
CREATE INDEX entries_headword on entries (headword);
CREATE INDEX onsets_onset on onsets (onset);
CREATE INDEX onsets_entry on onsets (entry);
CREATE INDEX memory_pattern on memory (pattern);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('terms',2);
INSERT INTO "sqlite_sequence" VALUES('memory',1);
COMMIT;
