package org.queuewright.theory.internal.numeric;

/** A number of zero or more with the digits of a double and an exponent that does not overflow. */
public record Wide(double mantissa, int exponent) {
    public static final Wide ZERO = new Wide(0, 0);
    public static final Wide ONE = new Wide(1, 0);

    private static final int FAR = 2200;

    public Wide times(double factor) {
        return normalized(mantissa * factor, exponent);
    }

    public Wide times(Wide factor) {
        return normalized(mantissa * factor.mantissa, exponent + factor.exponent);
    }

    public Wide plus(Wide other) {
        if (mantissa == 0 || other.mantissa == 0) {
            return mantissa == 0 ? other : this;
        }
        return exponent >= other.exponent
                ? normalized(mantissa + shifted(other.mantissa, other.exponent - exponent), exponent)
                : other.plus(this);
    }

    public double over(Wide divisor) {
        return shifted(mantissa / divisor.mantissa, exponent - divisor.exponent);
    }

    private static double shifted(double value, int bits) {
        return bits == 0 ? value : Math.scalb(value, Math.max(-FAR, Math.min(FAR, bits)));
    }

    private static Wide normalized(double value, int exponent) {
        if (value == 0) {
            return ZERO;
        }
        int own = Math.getExponent(value);
        return Math.abs(own) < 64 ? new Wide(value, exponent) : new Wide(Math.scalb(value, -own), exponent + own);
    }
}
