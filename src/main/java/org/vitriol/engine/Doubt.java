package org.vitriol.engine;

/** A reason to trust an answer less, and what to do about it. */
public record Doubt(Cause cause, String message) {
    /** The library's kinds of warning have the same names. */
    public enum Cause {
        OUTSIDE_ASSESSED_RANGE,
        NOT_ASSESSED_TOGETHER,
        MISSING_INTERACTION,
        NOT_MODELLED,
        ESTIMATED,
        ANALYSIS
    }

    static Doubt outsideRange(String message) {
        return new Doubt(Cause.OUTSIDE_ASSESSED_RANGE, message);
    }

    static Doubt notModelled(String message) {
        return new Doubt(Cause.NOT_MODELLED, message);
    }
}
