-- Version 1 of the database. A released script never changes: add the next number.
-- Times are milliseconds since 1970, scores are ten-thousandths of a point, and hashes are SHA-256 in hex.
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

CREATE TABLE students (
    id INTEGER PRIMARY KEY,
    login TEXT NOT NULL,
    login_key TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    sort_key TEXT NOT NULL,
    email TEXT NOT NULL,
    token_hash TEXT NOT NULL UNIQUE,
    token_used INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX students_by_name ON students (sort_key);
CREATE INDEX students_by_address ON students (lower(email));

-- A session lasts only as long as the token that it was opened with.
CREATE TABLE sessions (hash TEXT PRIMARY KEY, token_hash TEXT NOT NULL, expires INTEGER NOT NULL) STRICT;
CREATE INDEX sessions_by_token ON sessions (token_hash, expires);

-- "hidden" lists, in JSON, the datasets that the submissions' open columns leave out.
CREATE TABLE problems (
    problem TEXT PRIMARY KEY,
    opens INTEGER,
    closes INTEGER,
    revealed INTEGER NOT NULL DEFAULT 0,
    hidden TEXT
) STRICT;

CREATE TABLE extensions (
    problem TEXT NOT NULL,
    student INTEGER NOT NULL REFERENCES students,
    closes INTEGER NOT NULL,
    PRIMARY KEY (problem, student)
) STRICT;

CREATE TABLE files (hash TEXT PRIMARY KEY, content BLOB NOT NULL) STRICT;

-- The teacher's own have no student. From "basis" on, the columns sum up the newest result; the open ones leave out
-- hidden datasets, and a judge error has no score. The open part is a result without them, kept while they are judged.
CREATE TABLE submissions (
    id INTEGER PRIMARY KEY,
    student INTEGER REFERENCES students,
    problem TEXT NOT NULL,
    file_name TEXT NOT NULL,
    file_hash TEXT NOT NULL REFERENCES files,
    file_size INTEGER NOT NULL,
    submitted INTEGER NOT NULL,
    job INTEGER,
    basis TEXT,
    verdict TEXT,
    score INTEGER,
    open_verdict TEXT,
    open_score INTEGER,
    open_part TEXT
) STRICT;
CREATE INDEX submissions_by_student ON submissions (student, problem);
CREATE INDEX submissions_by_problem ON submissions (problem);
CREATE INDEX submissions_by_basis ON submissions (problem, basis);
CREATE INDEX submissions_by_verdict ON submissions (verdict);

-- A lane is a student's id, 0 for the teacher's submissions, or -1 for rejudging. A job is sent while it waits in the
-- broker, parked while its problem is not served, and dropped if a rejudge overtook it.
CREATE TABLE jobs (
    id INTEGER PRIMARY KEY,
    submission INTEGER NOT NULL REFERENCES submissions,
    lane INTEGER NOT NULL,
    turn INTEGER NOT NULL,
    state TEXT NOT NULL CHECK (state IN ('queued', 'sent', 'running', 'parked', 'done', 'dropped')),
    tries INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX jobs_in_order ON jobs (state, turn);
CREATE INDEX jobs_by_lane ON jobs (lane, turn);

-- The JSON is that of "gavel run --json". The basis is the hash of the problem as it was judged.
CREATE TABLE results (
    job INTEGER PRIMARY KEY REFERENCES jobs,
    submission INTEGER NOT NULL REFERENCES submissions,
    judged INTEGER NOT NULL,
    worker TEXT NOT NULL,
    toolchains TEXT NOT NULL,
    basis TEXT NOT NULL,
    json TEXT NOT NULL
) STRICT;
CREATE INDEX results_by_submission ON results (submission);

-- The best of a student's submissions, kept up with every result.
CREATE TABLE standings (
    student INTEGER NOT NULL REFERENCES students,
    problem TEXT NOT NULL,
    score INTEGER,
    open_score INTEGER,
    PRIMARY KEY (student, problem)
) STRICT, WITHOUT ROWID;
