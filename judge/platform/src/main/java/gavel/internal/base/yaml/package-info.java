/** YAML files that people write, read so that every mistake can name its line. */
@NullMarked
package gavel.internal.base.yaml;

import org.jspecify.annotations.NullMarked;
