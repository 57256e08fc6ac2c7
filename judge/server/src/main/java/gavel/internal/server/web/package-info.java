/** HTTP itself: who is asking, whether they may, what they sent, and how a refusal is told. */
@NullMarked
package gavel.internal.server.web;

import org.jspecify.annotations.NullMarked;
