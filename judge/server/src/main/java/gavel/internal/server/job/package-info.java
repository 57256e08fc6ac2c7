/** What a server and its workers share: a job's description, and the judging of one. */
@NullMarked
package gavel.internal.server.job;

import org.jspecify.annotations.NullMarked;
