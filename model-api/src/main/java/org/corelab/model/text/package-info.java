/** The text form of the Core model, both ways. */
@NullMarked
package org.corelab.model.text;

import org.jspecify.annotations.NullMarked;
