/** What several stages share: the limits, and graph algorithms that use no call stack. */
@NullMarked
package org.corelab.compiler.support;

import org.jspecify.annotations.NullMarked;
