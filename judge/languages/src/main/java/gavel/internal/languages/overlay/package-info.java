/** What the frameworks share whose tests take a submission's files: sorting the teacher's project, laying work over it, and doubting. */
@NullMarked
package gavel.internal.languages.overlay;

import org.jspecify.annotations.NullMarked;
