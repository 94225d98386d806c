/** Handlers as C: the readable source that the inspector shows, and the exported file. */
@NullMarked
package org.corelab.compiler.export;

import org.jspecify.annotations.NullMarked;
