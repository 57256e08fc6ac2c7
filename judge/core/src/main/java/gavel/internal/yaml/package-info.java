/** YAML files that people write, read so that every mistake can name its line. */
@NullMarked
package gavel.internal.yaml;

import org.jspecify.annotations.NullMarked;
