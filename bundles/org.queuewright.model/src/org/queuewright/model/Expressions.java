package org.queuewright.model;

import java.nio.file.Path;
import java.util.Map;
import org.queuewright.core.data.DataContext;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.model.internal.syntax.Cursor;
import org.queuewright.model.internal.syntax.DistributionParser;
import org.queuewright.model.internal.syntax.ExpressionParser;
import org.queuewright.model.internal.syntax.Scope;

/** Number expressions: {@code + - * / ^}, brackets, parameters and {@code inf}. */
public final class Expressions {
    private Expressions() {}

    /**
     * The value of an expression; it may be infinite, but is never NaN.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static double evaluate(String text, Map<String, Double> parameters) {
        return new ExpressionParser(new Cursor(text), Scope.of(parameters)).whole();
    }

    /**
     * The distribution that a text such as {@code exp(rate=2 * load)} stands for.
     *
     * @param folder where the names of data files start from
     * @throws IllegalArgumentException with a message for the user
     */
    public static Distribution distribution(String text, Map<String, Double> parameters, Path folder) {
        return distribution(text, parameters, new DataContext(folder, ""));
    }

    /** Likewise, in a model whose unit of time the data of a file may be converted to. */
    public static Distribution distribution(String text, Map<String, Double> parameters, DataContext context) {
        return DistributionParser.parse(text, Scope.of(parameters)).create(context);
    }
}
