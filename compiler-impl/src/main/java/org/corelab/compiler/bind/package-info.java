/** Stage 1: gives every name in a file its meaning, once per definition, and makes a template of each. */
@NullMarked
package org.corelab.compiler.bind;

import org.jspecify.annotations.NullMarked;
