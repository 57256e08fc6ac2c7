BEGIN TRANSACTION;
CREATE TABLE extensions (
    problem TEXT NOT NULL,
    student INTEGER NOT NULL REFERENCES students,
    closes INTEGER NOT NULL,
    PRIMARY KEY (problem, student)
) STRICT;
INSERT INTO "extensions" VALUES('echo',1,2240611200000);
CREATE TABLE files (hash TEXT PRIMARY KEY, content BLOB NOT NULL) STRICT;
INSERT INTO "files" VALUES('cc42155088fca5730758db72b2a5bca33112a941dfaa2d43098ec422ce4ea213',X'7072696E742831290A');
CREATE TABLE jobs (
    id INTEGER PRIMARY KEY,
    submission INTEGER NOT NULL REFERENCES submissions,
    lane INTEGER NOT NULL,
    turn INTEGER NOT NULL,
    state TEXT NOT NULL CHECK (state IN ('queued', 'sent', 'running', 'parked', 'done', 'dropped')),
    tries INTEGER NOT NULL DEFAULT 0
) STRICT;
INSERT INTO "jobs" VALUES(1,1,1,0,'done',1);
INSERT INTO "jobs" VALUES(2,1,-1,0,'done',1);
CREATE TABLE problems (
    problem TEXT PRIMARY KEY,
    opens INTEGER,
    closes INTEGER,
    revealed INTEGER NOT NULL DEFAULT 0,
    hidden TEXT
) STRICT;
INSERT INTO "problems" VALUES('echo',NULL,2208988800000,0,'["secret"]');
CREATE TABLE results (
    job INTEGER PRIMARY KEY REFERENCES jobs,
    submission INTEGER NOT NULL REFERENCES submissions,
    judged INTEGER NOT NULL,
    worker TEXT NOT NULL,
    toolchains TEXT NOT NULL,
    basis TEXT NOT NULL,
    json TEXT NOT NULL
) STRICT;
INSERT INTO "results" VALUES(1,1,1797847029669,'this server','C (x86_64-linux-gnu-gcc-12), C++ (x86_64-linux-gnu-g++-12), Java 17 (17.0.15), Java 25 (25.0.3), Python 3 (python3.11)','398cb22e14bf5bc5f67e406c291a35791773b0aab9e843431a0f9bd5705dbeaf','{"version":1,"verdict":"WA","score":30,"maxScore":77,"judgeFailed":false,"message":"","notes":[],"problem":"echo","submission":"main.py","toolchain":"Python 3","seed":5,"sandboxed":true,"datasets":[{"name":"open","verdict":"AC","score":30,"maxScore":30,"timeLimitSeconds":2,"memoryLimitMiB":256,"outputLimitBytes":67108864,"hidden":false,"tests":[{"name":"a","verdict":"AC","cpuSeconds":0.028,"memoryMiB":8,"message":"","mode":"cold","repeated":false,"output":"","stderr":""}],"skipped":[]},{"name":"secret","verdict":"WA","score":0,"maxScore":47,"timeLimitSeconds":2,"memoryLimitMiB":256,"outputLimitBytes":67108864,"hidden":true,"tests":[{"name":"b","verdict":"WA","cpuSeconds":0.029,"memoryMiB":8,"message":"line 1: expected 2, got 1","mode":"cold","repeated":false,"output":"","stderr":""}],"skipped":[]}],"samples":{"name":"sample","verdict":"AC","score":0,"maxScore":0,"timeLimitSeconds":2,"memoryLimitMiB":256,"outputLimitBytes":67108864,"hidden":false,"tests":[],"skipped":[]}}');
INSERT INTO "results" VALUES(2,1,1797847031684,'this server','C (x86_64-linux-gnu-gcc-12), C++ (x86_64-linux-gnu-g++-12), Java 17 (17.0.15), Java 25 (25.0.3), Python 3 (python3.11)','398cb22e14bf5bc5f67e406c291a35791773b0aab9e843431a0f9bd5705dbeaf','{"version":1,"verdict":"WA","score":30,"maxScore":77,"judgeFailed":false,"message":"","notes":[],"problem":"echo","submission":"main.py","toolchain":"Python 3","seed":5,"sandboxed":true,"datasets":[{"name":"open","verdict":"AC","score":30,"maxScore":30,"timeLimitSeconds":2,"memoryLimitMiB":256,"outputLimitBytes":67108864,"hidden":false,"tests":[{"name":"a","verdict":"AC","cpuSeconds":0.027,"memoryMiB":7.8,"message":"","mode":"cold","repeated":false,"output":"","stderr":""}],"skipped":[]},{"name":"secret","verdict":"WA","score":0,"maxScore":47,"timeLimitSeconds":2,"memoryLimitMiB":256,"outputLimitBytes":67108864,"hidden":true,"tests":[{"name":"b","verdict":"WA","cpuSeconds":0.031,"memoryMiB":7.9,"message":"line 1: expected 2, got 1","mode":"cold","repeated":false,"output":"","stderr":""}],"skipped":[]}],"samples":{"name":"sample","verdict":"AC","score":0,"maxScore":0,"timeLimitSeconds":2,"memoryLimitMiB":256,"outputLimitBytes":67108864,"hidden":false,"tests":[],"skipped":[]}}');
CREATE TABLE sessions (hash TEXT PRIMARY KEY, token_hash TEXT NOT NULL, expires INTEGER NOT NULL) STRICT;
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
INSERT INTO "settings" VALUES('seed','5');
INSERT INTO "settings" VALUES('identity','hszcpq5farxd');
INSERT INTO "settings" VALUES('scoreboard','true');
CREATE TABLE standings (
    student INTEGER NOT NULL REFERENCES students,
    problem TEXT NOT NULL,
    score INTEGER,
    open_score INTEGER,
    PRIMARY KEY (student, problem)
) STRICT, WITHOUT ROWID;
INSERT INTO "standings" VALUES(1,'echo',300000,300000);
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
INSERT INTO "students" VALUES(1,'7','7','Ana Müller','ana muller','ana@example.org','50d32aebfee6f556e7c269e4e87524bf845f7260831d3a12b2ba389803f41e86',1);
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
INSERT INTO "submissions" VALUES(1,1,'echo','main.py','cc42155088fca5730758db72b2a5bca33112a941dfaa2d43098ec422ce4ea213',9,1797847029450,2,'398cb22e14bf5bc5f67e406c291a35791773b0aab9e843431a0f9bd5705dbeaf','WA',300000,'AC',300000,NULL);
CREATE INDEX students_by_name ON students (sort_key);
CREATE INDEX students_by_address ON students (lower(email));
CREATE INDEX sessions_by_token ON sessions (token_hash, expires);
CREATE INDEX submissions_by_student ON submissions (student, problem);
CREATE INDEX submissions_by_problem ON submissions (problem);
CREATE INDEX submissions_by_basis ON submissions (problem, basis);
CREATE INDEX submissions_by_verdict ON submissions (verdict);
CREATE INDEX jobs_in_order ON jobs (state, turn);
CREATE INDEX jobs_by_lane ON jobs (lane, turn);
CREATE INDEX results_by_submission ON results (submission);
COMMIT;
PRAGMA user_version = 1;
