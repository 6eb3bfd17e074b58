package org.vitriol.chem;

import java.util.Arrays;
import java.util.List;

/** One of the shapes whose weighted sum is a {@link TemperatureFunction}. */
sealed interface TemperatureTerm {
    Jet at(double temperature);

    /** The value alone, which is much cheaper. */
    double value(double temperature);

    static double power(double base, double exponent) {
        int whole = (int) exponent;
        if (whole != exponent || Math.abs(exponent) > 9) {
            return exponent == 1.5
                    ? base * Math.sqrt(base)
                    : exponent == 0.5 ? Math.sqrt(base) : Math.pow(base, exponent);
        }
        double power = 1;
        for (int i = Math.abs(whole); i > 0; i--) {
            power *= base;
        }
        return whole < 0 ? 1 / power : power;
    }

    /** The functions that this term is built from. */
    default List<TemperatureFunction> parts() {
        return List.of();
    }

    /** T^power (ln T)^logs. A class and not a record: a record's hashCode is slow to start. */
    final class Monomial implements TemperatureTerm {
        final double power;
        final int logs;

        Monomial(double power, int logs) {
            this.power = power + 0.0; // no negative zero, which would hash apart from zero
            this.logs = logs;
        }

        @Override
        public Jet at(double temperature) {
            Jet identity = new Jet(temperature, 1, 0);
            Jet product = identity.pow(power);
            for (int i = 0; i < logs; i++) {
                product = product.times(identity.log());
            }
            return product;
        }

        @Override
        public double value(double temperature) {
            return logs == 0
                    ? TemperatureTerm.power(temperature, power)
                    : TemperatureTerm.power(temperature, power) * TemperatureTerm.power(Math.log(temperature), logs);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Monomial that && power == that.power && logs == that.logs;
        }

        @Override
        public int hashCode() {
            return 31 * Double.hashCode(power) + logs;
        }
    }

    /** Piece i holds up to and including limit i; the last piece has no limit. */
    final class Piecewise implements TemperatureTerm {
        final double[] limits;
        private final List<TemperatureFunction> pieces;
        private final int hash;

        Piecewise(double[] limits, List<TemperatureFunction> pieces) {
            this.limits = limits.clone();
            this.pieces = List.copyOf(pieces);
            hash = this.pieces.hashCode();
        }

        static int interval(double[] limits, double temperature) {
            int i = 0;
            while (i < limits.length && temperature > limits[i]) {
                i++;
            }
            return i;
        }

        TemperatureFunction piece(double temperature) {
            return pieces.get(interval(limits, temperature));
        }

        @Override
        public Jet at(double temperature) {
            return piece(temperature).at(temperature);
        }

        @Override
        public double value(double temperature) {
            return piece(temperature).value(temperature);
        }

        @Override
        public List<TemperatureFunction> parts() {
            return pieces;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Piecewise that && Arrays.equals(limits, that.limits) && pieces.equals(that.pieces);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    enum Operator {
        PRODUCT,
        POWER,
        LOG,
        EXP
    }

    /**
     * What does not expand into monomials. A power's second operand is a constant. Two that are built alike are equal, so
     * a table evaluates them once.
     */
    final class Operation implements TemperatureTerm {
        private final Operator operator;
        private final TemperatureFunction[] operands;
        private final int hash;

        Operation(Operator operator, TemperatureFunction... operands) {
            this.operator = operator;
            this.operands = operands;
            hash = 31 * Arrays.hashCode(operands) + operator.name().hashCode();
        }

        @Override
        public Jet at(double temperature) {
            Jet first = operands[0].at(temperature);
            return switch (operator) {
                case PRODUCT -> first.times(operands[1].at(temperature));
                case POWER -> first.pow(operands[1].value(temperature));
                case LOG -> first.log();
                case EXP -> first.exp();
            };
        }

        @Override
        public double value(double temperature) {
            double first = operands[0].value(temperature);
            return switch (operator) {
                case PRODUCT -> first * operands[1].value(temperature);
                case POWER -> TemperatureTerm.power(first, operands[1].value(temperature));
                case LOG -> Math.log(first);
                case EXP -> Math.exp(first);
            };
        }

        @Override
        public List<TemperatureFunction> parts() {
            return List.of(operands);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Operation that
                    && hash == that.hash
                    && operator == that.operator
                    && Arrays.equals(operands, that.operands);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
