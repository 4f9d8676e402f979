package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.queuewright.api.Element;
import org.queuewright.api.Figure;
import org.queuewright.api.Model;
import org.queuewright.api.Settings;
import org.queuewright.junit.ModelTests;

class HelpDeskTest {
    @TestFactory
    Stream<DynamicTest> modelsKeepTheirPromises() {
        return ModelTests.verify(Path.of("models"));
    }

    @Test
    void aFourthAgentBringsTheWaitUnderAMinute() {
        Model desk = Model.load(Path.of("models", "help-desk.qnet"));
        Figure wait = desk.run(Settings.defaults().set("Agents", 4)).point().figure("Desk", "waitingTime");
        assertTrue(wait.high() < 1);
    }

    @Test
    void aModelCanBeBuiltInCode() {
        Model till = Model.of(Element.network("Till")
                .add(
                        Element.source("Customers", "exp(rate=0.8)"),
                        Element.station("Till", "1", "exp(rate=1)"),
                        Element.sink("Done"))
                .add(Element.link("Customers", "Till"), Element.link("Till", "Done")));
        Figure present = till.solve(Settings.defaults()).point().figure("Till", "numberPresent");
        assertEquals(0.8 / (1 - 0.8), present.exact().orElseThrow(), 1e-9);
    }
}
