/** Facts about the audio handler that the passes, the vectorizer and the cost estimate share. */
@NullMarked
package org.corelab.compiler.analysis;

import org.jspecify.annotations.NullMarked;
