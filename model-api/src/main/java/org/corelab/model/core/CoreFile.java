package org.corelab.model.core;

import java.util.List;
import org.corelab.model.source.Origin;

/**
 * A file of macros and cells.
 *
 * @param epilogue the comments and blank lines after the last item
 */
public record CoreFile(Origin origin, List<Item> items, String epilogue) {
    /** The newest version of the format that this release reads. */
    public static final int FORMAT_VERSION = 1;

    public CoreFile {
        items = List.copyOf(items);
    }

    /** The version that the file states, or 1. */
    public int version() {
        return all(Item.Version.class).stream()
                .mapToInt(Item.Version::number)
                .findFirst()
                .orElse(1);
    }

    public List<Item.Import> imports() {
        return all(Item.Import.class);
    }

    public List<Item.Definition> definitions() {
        return all(Item.Definition.class);
    }

    public List<Item.Definition> cells() {
        return definitions().stream().filter(Item.Definition::isCell).toList();
    }

    public CoreFile withItems(List<Item> items) {
        return new CoreFile(origin, items, epilogue);
    }

    private <T extends Item> List<T> all(Class<T> kind) {
        return items.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
