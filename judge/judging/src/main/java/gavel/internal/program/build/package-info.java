/** Makes a bundle of files into a program: finds its language, repairs what has one right reading, and compiles it. */
@NullMarked
package gavel.internal.program.build;

import org.jspecify.annotations.NullMarked;
