package org.msn.importer.internal.interpretation;

/** How a part fails, as expressions of the language. */
sealed interface Failures {
    /** The distribution of a part that has a capacity while it works. */
    String distribution(long capacity);

    /** Only the probability that it works is known. */
    record Availability(String probability) implements Failures {
        @Override
        public String distribution(long capacity) {
            return "binary(" + capacity + ", " + probability + ")";
        }
    }

    /** Its mean times are known, in hours, and with them how often it fails. */
    record Repairable(String up, String down) implements Failures {
        @Override
        public String distribution(long capacity) {
            return capacity == 0
                    ? "fixed(0)"
                    : "repairable(1, " + up + ", " + down + ")" + (capacity == 1 ? "" : " * " + capacity);
        }
    }

    /** It does not fail, or is repaired at once. */
    record Never() implements Failures {
        @Override
        public String distribution(long capacity) {
            return "fixed(" + capacity + ")";
        }
    }
}
