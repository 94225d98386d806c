package org.corelab.model.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventListTest {
    @Test
    void keepsEventsInOrderOfTimeThenOfArrival() {
        EventList events = new EventList(3);
        assertThat(List.of(events.add(9, 0, 1), events.add(2, 0, 2), events.add(2, 1, 3), events.add(0, 0, 4)))
                .containsExactly(true, true, true, false);
        assertThat(IntStream.range(0, events.size()).mapToDouble(events::value)).containsExactly(2.0, 3.0, 1.0);
    }
}
