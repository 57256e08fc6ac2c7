-- Version 2 adds what a term's course needs. Times, scores and hashes are as in version 1.

-- Late work is taken only with a penalty, which is text such as 0%, 20% or 10%/day.
ALTER TABLE problems ADD COLUMN late_penalty TEXT;
ALTER TABLE problems ADD COLUMN late_until INTEGER;
ALTER TABLE problems ADD COLUMN counts TEXT NOT NULL DEFAULT 'BEST' CHECK (counts IN ('BEST', 'LAST'));
ALTER TABLE problems ADD COLUMN attempts INTEGER;
ALTER TABLE problems ADD COLUMN examples INTEGER NOT NULL DEFAULT 0;

-- The names of the teacher or assistant who sent it, and who cancelled its newest job.
ALTER TABLE submissions ADD COLUMN sender TEXT;
ALTER TABLE submissions ADD COLUMN cancelled TEXT;

-- Removing a student looks for what refers to their rows.
CREATE INDEX submissions_by_file ON submissions (file_hash);
CREATE INDEX jobs_by_submission ON jobs (submission);

-- By table, the highest id that is taken though no row of that table may have it. No id is given twice.
CREATE TABLE taken_ids (name TEXT PRIMARY KEY, id INTEGER NOT NULL) STRICT;

CREATE TABLE assistants (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL UNIQUE, token_hash TEXT NOT NULL UNIQUE) STRICT;

-- Given by hand. One without a score is only a comment.
CREATE TABLE marks (
    student INTEGER NOT NULL REFERENCES students,
    problem TEXT NOT NULL,
    score INTEGER,
    comment TEXT NOT NULL,
    marker TEXT NOT NULL,
    marked INTEGER NOT NULL,
    PRIMARY KEY (student, problem)
) STRICT;

-- Problems that came as a zip. The findings are JSON, as "gavel verify --json" lists its checks.
CREATE TABLE uploads (problem TEXT PRIMARY KEY, uploaded INTEGER NOT NULL, findings TEXT NOT NULL, content BLOB NOT NULL) STRICT;

-- A run takes its id from those of jobs, so that one kind of ticket names either. Without an input it is on the samples. Its
-- file is dropped when it is done, and its result is as its owner may see it.
CREATE TABLE runs (
    id INTEGER PRIMARY KEY,
    owner TEXT NOT NULL,
    problem TEXT NOT NULL,
    created INTEGER NOT NULL,
    state TEXT NOT NULL CHECK (state IN ('queued', 'sent', 'running', 'done')),
    tries INTEGER NOT NULL DEFAULT 0,
    file_name TEXT NOT NULL,
    file_hash TEXT NOT NULL,
    input TEXT,
    result TEXT,
    content BLOB
) STRICT;
CREATE INDEX runs_by_owner ON runs (owner, id);
CREATE INDEX runs_by_state ON runs (state, id);

-- A small failing input for one job's result, as text. It is null while it is looked for, and empty if none was found.
CREATE TABLE examples (job INTEGER PRIMARY KEY REFERENCES jobs, text TEXT) STRICT;
