package org.queuewright.runner.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The product's version, which is that of this bundle. */
final class Version {
    private Version() {}

    /** Such as {@code 1.2.0}, without the build's qualifier. */
    static String number() throws IOException {
        for (URL url : Collections.list(Version.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
            try (InputStream in = url.openStream()) {
                Attributes headers = new Manifest(in).getMainAttributes();
                if (String.valueOf(headers.getValue("Bundle-SymbolicName")).startsWith("org.queuewright.")) {
                    return headers.getValue("Bundle-Version").replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
                }
            }
        }
        return "(version unknown)";
    }
}
