/** What the compiler made of a cell, and what it costs. */
@NullMarked
package org.corelab.model.inspect;

import org.jspecify.annotations.NullMarked;
