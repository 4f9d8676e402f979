package org.queuewright.editor.internal.commands;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.queuewright.model.QnetResource;
import org.queuewright.model.qnet.Network;

/** Models to edit. */
final class Samples {
    /** Comments in every place, both kinds of quote, and a reference of every kind. */
    static final String SHOP = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- A shop. -->
            <network xmlns="urn:queuewright:model:1" name="Café">
              <parameter name="mean" value="0.5"/> <!-- named like an argument -->
              <parameter name="mean load" value="2*mean"/>
              <parameter name="N" value="2"/>
              <class name="Gold" priority="0"/>
              <class name="Staff" population="N" start="Line[2]"/>

              <!-- The way in. -->
              <source name="Door" class="Gold" interarrival="exp(rate = mean load )" batch="N" x="10" y="20"/>
              <station name="Line" copies="3"   x='100' y='20'>
                <!-- No queue element. -->
                <server service="exp(mean=mean)"> <!-- for all but Gold -->
                  <service class="Gold" time="const(value=mean / 2)"/>
                </server>
              </station>
              <sink name="Out"></sink>

              <link from="Door" to=" Line "/> <!-- stray spaces -->
              <link from="Line" to="Line" class="Staff" bendpoints="120,0 80,0"/>
              <link from="Line" to="Out" class="Gold" becomes="Gold"/>
              <experiment name="rush">
                <sweep parameter="N" values="1..mean load step mean"/>
                <expect node="Line[2]" class="Gold" measure="utilization" atMost="mean load"/>
              </experiment>
            </network>
            <!-- The end. -->
            """;

    /** Each element that goes beyond the classical network, with a reference in every attribute that can hold one. */
    static final String POOL = """
            <network xmlns="urn:queuewright:model:1" name="Pool">
              <parameter name="N" value="2"/>
              <class name="Gold"/>
              <source name="Door" interarrival="exp(rate=1)"/>
              <fork name="Split" tasks="N"/>
              <station name="Line" speeds="1, N">
                <server shifts="N, 0" shiftLengths="8 * N" service="exp(mean=1)"/>
                <server uptime="exp(mean=9 * N)" repair="const(value=N)" service="exp(mean=1)">
                  <service from="N" time="exp(mean=1 / N)"/>
                </server>
                <classQueue class="Gold" patience="exp(mean=N)"/>
                <balk class="Gold" from="N" probability="1 / N"/> <!-- goes with its class -->
                <initial class="Gold" jobs="N"/>
                <route class="Gold" routing="shortestQueue" choices="N"/>
              </station>
              <join name="Merge" quorum="N"/>
              <sink name="Out"/>
              <region name="Hall" capacity="4 * N">
                <member node="Line"/>
                <limit class="Gold" capacity="N" size="N"/>
              </region>
              <link from="Door" to="Split"/>
              <link from="Split" to="Line" tasks="N + 1"/>
              <link from="Line" to="Merge"/>
              <link from="Merge" to="Out"/>
              <experiment name="full">
                <expect node="Hall" measure="lossProbability" atMost="0.1"/>
              </experiment>
            </network>
            """;

    private Samples() {}

    /** The shop in three encodings and line ends, the pool, an empty model, and the examples. */
    static List<byte[]> all() throws IOException {
        List<byte[]> files = new ArrayList<>(List.of(
                SHOP.getBytes(StandardCharsets.UTF_8),
                SHOP.replace("\n", "\r\n").replace("UTF-8", "UTF-16").getBytes(StandardCharsets.UTF_16),
                SHOP.replace("  ", "\t").replace("UTF-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1),
                POOL.getBytes(StandardCharsets.UTF_8),
                "<network/>".getBytes(StandardCharsets.UTF_8)));
        for (String example : List.of("call-centre", "assembly-line", "priority-desks", "post-office")) {
            files.add(Files.readAllBytes(Path.of("../../examples", example + ".qnet")));
        }
        return files;
    }

    static QnetResource load(byte[] bytes) {
        QnetResource resource = new QnetResource(URI.createURI("sample.qnet"));
        try {
            resource.load(new ByteArrayInputStream(bytes), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource;
    }

    static Network network(String text) {
        return load(text.getBytes(StandardCharsets.UTF_8)).network();
    }

    static byte[] save(QnetResource resource) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        resource.save(bytes, null);
        return bytes.toByteArray();
    }
}
