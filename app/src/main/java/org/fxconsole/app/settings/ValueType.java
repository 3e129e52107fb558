package org.fxconsole.app.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A kind of value that a setting takes: how it is read from text, and how it is written as TOML. */
sealed interface ValueType<T> {
    Optional<T> parse(String text);

    String expected();

    String toToml(T value);

    private static Optional<BigDecimal> number(String text, int least, int most) {
        try {
            BigDecimal number = new BigDecimal(text.strip().replace("_", ""));
            boolean inRange =
                    number.compareTo(BigDecimal.valueOf(least)) >= 0 && number.compareTo(BigDecimal.valueOf(most)) <= 0;
            return inRange ? Optional.of(number) : Optional.empty();
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    record Text() implements ValueType<String> {
        @Override
        public Optional<String> parse(String text) {
            return Optional.of(text.replace("\r\n", "\n"));
        }

        @Override
        public String expected() {
            return "text";
        }

        @Override
        public String toToml(String value) {
            StringBuilder quoted = new StringBuilder("\"");
            for (int i = 0; i < value.length(); i++) {
                char c = value.charAt(i);
                switch (c) {
                    case '"', '\\' -> quoted.append('\\').append(c);
                    case '\n' -> quoted.append("\\n");
                    default -> quoted.append(Character.isISOControl(c) ? "\\u%04X".formatted((int) c) : c);
                }
            }
            return quoted.append('"').toString();
        }
    }

    record Flag() implements ValueType<Boolean> {
        @Override
        public Optional<Boolean> parse(String text) {
            return switch (text.strip().toLowerCase(Locale.ROOT)) {
                case "true", "1", "yes", "on" -> Optional.of(true);
                case "false", "0", "no", "off" -> Optional.of(false);
                default -> Optional.empty();
            };
        }

        @Override
        public String expected() {
            return "true or false";
        }

        @Override
        public String toToml(Boolean value) {
            return value.toString();
        }
    }

    record Whole(int least, int most) implements ValueType<Integer> {
        @Override
        public Optional<Integer> parse(String text) {
            return number(text, least, most)
                    .filter(number -> number.stripTrailingZeros().scale() <= 0)
                    .map(BigDecimal::intValue);
        }

        @Override
        public String expected() {
            return least == Integer.MIN_VALUE
                    ? "a whole number up to " + most
                    : "a whole number from " + least + " to " + most;
        }

        @Override
        public String toToml(Integer value) {
            return value.toString();
        }
    }

    record Decimal(int least, int most) implements ValueType<Double> {
        @Override
        public Optional<Double> parse(String text) {
            return number(text, least, most).map(BigDecimal::doubleValue);
        }

        @Override
        public String expected() {
            return "a number from " + least + " to " + most;
        }

        @Override
        public String toToml(Double value) {
            return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        }
    }

    record Choice<E extends Enum<E>>(Class<E> type) implements ValueType<E> {
        @Override
        public Optional<E> parse(String text) {
            for (E choice : type.getEnumConstants()) {
                if (choice.name().equalsIgnoreCase(text.strip())) {
                    return Optional.of(choice);
                }
            }
            return Optional.empty();
        }

        @Override
        public String expected() {
            List<String> names = new ArrayList<>();
            for (E choice : type.getEnumConstants()) {
                names.add(choice.name().toLowerCase(Locale.ROOT));
            }
            String last = names.removeLast();
            return String.join(", ", names) + " or " + last;
        }

        @Override
        public String toToml(E value) {
            return '"' + value.name().toLowerCase(Locale.ROOT) + '"';
        }
    }
}
