package org.inkshelf.cli;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.inkshelf.board.Sensors;
import org.inkshelf.host.LabelStatus;
import org.inkshelf.host.Outcome;
import org.jspecify.annotations.Nullable;

/** One flat JSON object on one line. */
final class Json {
    private final Map<String, String> fields = new LinkedHashMap<>();

    Json put(String key, @Nullable String value) {
        fields.put(key, value == null ? "null" : quote(value));
        return this;
    }

    /** As a string, so that no reader takes it for a floating-point number. */
    Json putAmount(String key, @Nullable BigDecimal amount) {
        return put(key, amount == null ? null : amount.toPlainString());
    }

    Json put(String key, long value) {
        fields.put(key, Long.toString(value));
        return this;
    }

    Json putStatus(LabelStatus status) {
        Outcome outcome = status.outcome();
        put("mode", outcome.modeName()).put("reason", outcome.why()).put("content", outcome.contentName());
        put("checksum", String.format("%08X", outcome.checksum()));
        fields.put(
                "warnings",
                outcome.warningNames().stream().map(Json::quote).collect(Collectors.joining(",", "[", "]")));
        fields.put("temperatureC", status.celsius() == Sensors.UNKNOWN ? "null" : "" + status.celsius());
        fields.put("supplyMv", status.supplyMillivolts() == Sensors.UNKNOWN ? "null" : "" + status.supplyMillivolts());
        return put("mostErases", status.mostErases());
    }

    @Override
    public String toString() {
        return fields.entrySet().stream()
                .map(field -> quote(field.getKey()) + ":" + field.getValue())
                .collect(Collectors.joining(",", "{", "}"));
    }

    private static String quote(String text) {
        return text.chars()
                .mapToObj(c -> c < ' ' || c == '"' || c == '\\' ? String.format("\\u%04x", c) : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
