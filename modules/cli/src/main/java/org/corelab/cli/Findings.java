package org.corelab.cli;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.corelab.model.inspect.HandlerInfo;
import org.corelab.model.inspect.Inspection;
import org.corelab.model.inspect.Profile;
import org.corelab.model.inspect.Watch;
import org.jspecify.annotations.Nullable;

/**
 * What one {@code corelab inspect} has to print.
 *
 * @param profile null unless cost was asked for
 * @param watched null unless the cell was watched
 */
record Findings(
        Inspection inspection,
        List<HandlerInfo> handlers,
        Set<View> views,
        String pass,
        @Nullable Profile profile,
        @Nullable List<Watch.Finding> watched) {

    enum View {
        TRIGGERS,
        IR,
        SOURCE,
        BYTECODE,
        COST
    }

    /** An enum constant as it is printed. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
