package org.queuewright.model.internal.bind;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.core.experiment.Expectation;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.model.internal.syntax.Cursor;
import org.queuewright.model.internal.syntax.ExpressionParser;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Scope;
import org.queuewright.model.internal.xml.Problems;
import org.queuewright.model.qnet.Expect;
import org.queuewright.model.qnet.QnetPackage.Literals;

/**
 * Binds the expects of one experiment.
 *
 * @param point the parameters, swept ones included
 * @param tolerance the experiment's, for an expect that has none
 */
record ExpectBinder(Draft draft, Values values, Scope point, boolean hasHorizon, OptionalDouble tolerance) {
    private static final double DEFAULT_TOLERANCE = 0.02;
    private static final double ROUNDING = 1e-9;

    Optional<Expectation> bind(Expect expect) {
        Problems problems = values.problems();
        int errors = problems.errors();
        values.require(expect, Literals.EXPECT__MEASURE);
        Optional<Measure> measure = values.keyword(expect, Literals.EXPECT__MEASURE, List.of(Measure.values()));
        Optional<String> node = draft.regionNamed(expect.getNode())
                .or(() -> CopyName.resolve(expect, Literals.EXPECT__NODE, draft).map(CopyName::name));
        Optional<String> jobClass = draft.classNames().resolve(expect, Literals.EXPECT__JOB_CLASS).stream()
                .mapToObj(draft.classNames()::name)
                .findFirst();
        OptionalDouble at = values.number(expect, Literals.EXPECT__AT, Range.FINITE);
        measure.ifPresent(known -> checkMeasure(expect, known, at));

        // A bound of 2 on a share was meant as 2%, and could never fail.
        Range range =
                measure.filter(known -> known.unit() == Measure.Unit.SHARE).isPresent()
                        ? Range.PROBABILITY
                        : Range.NOT_NEGATIVE;
        double least = values.number(expect, Literals.EXPECT__AT_LEAST, range).orElse(Double.NEGATIVE_INFINITY);
        double most = values.number(expect, Literals.EXPECT__AT_MOST, range).orElse(Double.POSITIVE_INFINITY);
        OptionalDouble value = values.number(expect, Literals.EXPECT__VALUE, range);
        double share = values.number(expect, Literals.EXPECT__TOLERANCE, Range.NOT_NEGATIVE)
                .orElse(tolerance.orElse(DEFAULT_TOLERANCE));
        OptionalDouble halfWidth = values.number(expect, Literals.EXPECT__HALF_WIDTH, Range.NOT_NEGATIVE);
        boolean here = values.read(expect, Literals.EXPECT__WHERE, this::holds).orElse(true);
        checkBounds(expect, least, most);
        if (problems.errors() > errors || !here) {
            return Optional.empty();
        }
        MeasureKey key = new MeasureKey(node, jobClass, measure.orElseThrow(), at);
        return Optional.of(
                value.isPresent()
                        ? new Expectation(
                                key, value.getAsDouble() * (1 - share), value.getAsDouble() * (1 + share), halfWidth)
                        : new Expectation(key, least, most));
    }

    /** Whether the parameters have the values in a text such as {@code N=3, load=0.5}. */
    private boolean holds(String where) {
        Cursor.refuseDoubtfulComma(where, true);
        boolean all = true;
        for (String condition : where.split(",", -1)) {
            String[] sides = condition.split("=", -1);
            if (sides.length != 2 || sides[0].isBlank()) {
                throw new IllegalArgumentException(
                        "expected values of parameters, such as 'N=3, load=0.5', but found " + Names.quote(where));
            }
            double actual = point.value(Names.normal(sides[0]));
            double wanted = new ExpressionParser(new Cursor(sides[1]), values.scope()).whole();
            all &= actual == wanted
                    || Double.isFinite(wanted) && Math.abs(actual - wanted) <= ROUNDING * Math.abs(wanted);
        }
        return all;
    }

    private void checkMeasure(Expect expect, Measure measure, OptionalDouble at) {
        if (measure.scope() == Measure.Scope.HORIZON && !hasHorizon) {
            error(expect, Literals.EXPECT__MEASURE, "'" + measure.key() + "' needs an experiment with a 'horizon'");
        }
        if (measure.scope() == Measure.Scope.ON_REQUEST && expect.getAt() == null) {
            error(expect, Literals.EXPECT__AT, "'" + measure.key() + "' needs its argument in the attribute 'at'");
        }
        at.ifPresent(
                argument -> values.read(expect, Literals.EXPECT__AT, text -> new MeasureRequest(measure, argument)));
    }

    private void checkBounds(Expect expect, double least, double most) {
        boolean bounded = expect.getAtLeast() != null || expect.getAtMost() != null;
        if (bounded && expect.getValue() != null) {
            error(expect, Literals.EXPECT__VALUE, "give either 'value' or bounds ('atLeast', 'atMost'), not both");
        } else if (!bounded && expect.getValue() == null) {
            error(expect, null, "<expect> needs 'atLeast', 'atMost' or 'value'");
        } else if (bounded && expect.getTolerance() != null) {
            error(expect, Literals.EXPECT__TOLERANCE, "'tolerance' goes with 'value', not with bounds");
        } else if (bounded && expect.getHalfWidth() != null) {
            error(expect, Literals.EXPECT__HALF_WIDTH, "'halfWidth' goes with 'value', not with bounds");
        } else if (least > most) {
            error(expect, Literals.EXPECT__AT_LEAST, "'atLeast' is above 'atMost', so no result could pass");
        }
    }

    private void error(Expect expect, EAttribute feature, String message) {
        values.problems().error(expect, feature, message);
    }
}
