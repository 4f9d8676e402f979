package org.queuewright.model;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.queuewright.core.scenario.Scenario;

/** Models for the tests. */
final class Models {
    static final Path FILE = Path.of("test.qnet");

    /** Every element and attribute, in an untidy hand. */
    static final String EVERYTHING = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- Before the root -->
            <network xmlns="urn:queuewright:model:1" name='Café &amp; bar' timeUnit="min"
                     description="Two
                     lines">
              <parameter name="N" value="2"/> <!-- counters -->
              <parameter value = "N / 4" name="rate" />
              <class name="Guest" priority="2"/>
              <class name="Owner" priority="1"/>
              <class name="Waiter" population="3" start="Rest"/>

              <!-- The front -->
              <source name="Door" class="Guest" interarrival="exp(rate=rate)" batch="geometric(p=0.5)" x="10" y="-20"/>
              <router name="Hall" routing="shortestQueue" ties="random"></router>
              <station name="Line" copies="N">
                <server count="2" service="erlang(k=2, mean=1)">
                  <service class="Owner" time="coxian(rates=[2, 1], continue=[0.5])"/>
                </server>
                <queue capacity="3" discipline="priority" preemption="resume" patience="const(value=5)"/>
              </station>
              <station name="Rest"><server count="inf" service="uniform(min=1, max=2)"/></station>
              <fork name="Order"/><join name="Tray"/>
              <sqnNode name="Till" service="exp(mean=0.1)" binCapacity="4" whenFull="block"/>
              <sink name="Out"><!-- the end --></sink>
              <link from="Door" to="Hall" bendpoints="1,2 3,4"/>
              <link from="Hall" to="Line"/>
              <link from="Line" to="Hall" probability="0.1" class="Guest" becomes="Owner"/>
              <link from="Line" to="Order"/>
              <link from="Line" to="Out" on="overflow"/>
              <link from="Line" to="Out" on="abandon"/>
              <link from="Order" to="Tray"/>
              <link from="Tray" to="Till"/>
              <link from="Rest" to="Rest"/>
              <experiment name="day" horizon="480" warmup="60" replications="5" precision="0.05" absolute="0.1"
                  confidence="0.9" tolerance="0.03" seed="7" measures="waitAtMost(2)">
                <sweep parameter="N" values="2..4"/>
                <expect node="Line[2]" class="Guest" measure="waitAtMost" at="2" atLeast="0.5" atMost="1"/>
                <expect measure="throughput" value="2" tolerance="0.25"/>
              </experiment>
            </network>
            <!-- After the root -->
            """;

    private Models() {}

    /** A file whose second line starts the given elements. */
    static String network(String elements) {
        return "<network xmlns='urn:queuewright:model:1'>\n" + elements + "</network>\n";
    }

    static ModelFile model(String elements) {
        return ModelFile.parse(network(elements), FILE);
    }

    static Scenario scenario(String elements) {
        return model(elements).bind(Map.of());
    }

    static List<Problem> problems(String text) {
        try {
            return ModelFile.parse(text, FILE).check();
        } catch (InvalidModelException e) {
            return e.problems();
        }
    }

    static QnetResource open(String text) throws IOException {
        return open(text.getBytes(StandardCharsets.UTF_8));
    }

    static QnetResource open(byte[] bytes) throws IOException {
        QnetResource resource = new QnetResource(FILE);
        resource.load(new ByteArrayInputStream(bytes), null);
        return resource;
    }

    static byte[] saved(QnetResource resource) throws IOException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        resource.save(output, null);
        return output.toByteArray();
    }
}
