package org.queuewright.editor.internal.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.DistributionCatalog;
import org.queuewright.core.distribution.DistributionType;
import org.queuewright.core.measure.Measure;
import org.queuewright.model.Elements;
import org.queuewright.model.Expressions;
import org.queuewright.model.qnet.QnetPackage.Literals;

class FormsTest {
    @Test
    void everyAttributeOfTheFormatHasAField() {
        Set<String> missing = new HashSet<>();
        for (EClass kind : Elements.kinds()) {
            Elements.attributes(kind)
                    .forEach(attribute -> missing.add(Elements.tag(kind) + "." + Elements.name(attribute)));
        }
        for (EClass kind : Elements.kinds()) {
            Forms.of(kind).forEach(form -> form.keys(kind).forEach(missing::remove));
        }
        assertEquals(Set.of(), missing);
    }

    @Test
    void everyMeasureOnRequestIsOfferedWithAValidArgument() {
        for (Measure measure : Measure.values()) {
            assertEquals(
                    measure.scope() == Measure.Scope.ON_REQUEST,
                    MeasureMenu.OFFERS.stream()
                            .anyMatch(offer -> offer.measure() == measure
                                    && MeasureMenu.error(measure.key() + "(" + offer.argument() + ")")
                                            .isEmpty()),
                    measure.key());
        }
    }

    @Test
    void aProblemLeadsToTheTabOfItsField() {
        assertEquals(Optional.of("queue"), FormTabs.tab(Literals.STATION, Literals.QUEUE, Literals.QUEUE__CAPACITY));
        assertEquals(
                Optional.of("routing"), FormTabs.tab(Literals.STATION, Literals.STATION, Literals.ROUTING_NODE__TIES));
        assertEquals(Optional.of("services"), FormTabs.tab(Literals.STATION, Literals.SERVICE, null));
        assertEquals(Optional.of("expectations"), FormTabs.tab(Literals.NETWORK, Literals.EXPECT, null));
    }

    @Test
    void anotherKindOfDistributionKeepsTheMean() {
        assertEquals("erlang(k=3, mean=2 * (T + 1))", converted("exp(mean = 2 * (T + 1))", 8, "erlang"));
        assertEquals("const(value=0.25)", converted("exp(rate=4)", 0.25, "const"));
        assertEquals("exp(mean=2)", converted("uniform(min=1, max=3)", 2, "exp"));
    }

    @Test
    void everyKindThatIsOfferedGivesAValidTextAndAPlot() {
        for (DistributionType kind : DistributionCatalog.all()) {
            Distribution law =
                    Expressions.distribution(converted("exp(rate=4)", 0.25, kind.name()), Map.of(), Path.of(""));
            assertEquals(1, Collections.max(Preview.of(law).heights()), kind.name());
        }
    }

    @Test
    void thePreviewOfAnExponentialDecaysAtItsRate() {
        Preview preview = Preview.of(Expressions.distribution("exp(rate=3)", Map.of(), Path.of("")));
        assertEquals("mean 0.3333, cv 1", preview.summary());
        int half = preview.heights().size() / 2;
        assertEquals(Math.exp(-3 * preview.end() / 2), preview.heights().get(half), 1e-9);
    }

    private static String converted(String text, double mean, String kind) {
        return DistributionTexts.converted(
                text, OptionalDouble.of(mean), DistributionCatalog.named(kind).orElseThrow());
    }
}
