package org.queuewright.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
            # saved as,   declared,     mark,  name,  warnings
            UTF-8,        UTF-8,        true,  Čaj €, 0
            UTF-8,        utf-16,       false, Čaj €, 0
            UTF-16LE,     UTF-16,       true,  Čaj €, 0
            UTF-16BE,     UTF-8,        true,  Čaj €, 0
            UTF-16LE,     UTF-16,       false, Čaj €, 0
            UTF-32LE,     UTF-32,       true,  Čaj €, 0
            ISO-8859-1,   latin1,       false, Café,  0
            windows-1252, Windows-1252, false, Thé €, 0
            windows-1252, ISO-8859-1,   false, Thé €, 0
            windows-1250, windows-1250, false, Čaj,   0
            windows-1252, UTF-8,        false, Thé €, 1
            UTF-8,        ISO-8859-1,   false, Thé €, 1
            """)
    void readsAndKeepsTheEncoding(String charset, String declared, boolean mark, String name, int warnings)
            throws IOException {
        String text = Models.EVERYTHING.replace("UTF-8", declared).replace("Café &amp; bar", name);
        byte[] bytes = ((mark ? "\uFEFF" : "") + text).getBytes(charset);
        ModelFile model = ModelFile.load(Files.write(folder.resolve("m.qnet"), bytes));
        assertEquals(name, model.bind(Map.of()).name());
        assertEquals(warnings, model.warnings().size());

        QnetResource resource = Models.open(bytes);
        assertArrayEquals(bytes, Models.saved(resource));
        resource.network().setTimeUnit("分 😀 Ã©");
        assertEquals("分 😀 Ã©", Models.open(Models.saved(resource)).network().getTimeUnit());
    }

    @Test
    void newLettersInALatin1FileAreNotMistakenForUtf8() throws IOException {
        QnetResource resource = Models.open("<?xml version='1.0' encoding='ISO-8859-1'?><network/>");
        resource.network().setName("Ã©");
        assertEquals("Ã©", Models.open(Models.saved(resource)).network().getName());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAreCountedWithAnyLineEnd(String lineEnd) {
        String text = ("\n\n" + Models.EVERYTHING).replace("\n", lineEnd);
        assertEquals(List.of(), Models.problems(text));
        Problem misspelt = Models.problems(text.replace("<link from=\"Hall\"", "<link from=\"Hal\""))
                .get(0);
        assertEquals(List.of(28, 9), List.of(misspelt.line(), misspelt.column()));
        Problem malformed = Models.problems(text.replace("<link from=\"Hall\"", "<link from=Hall"))
                .get(0);
        assertEquals(List.of(28, 14), List.of(malformed.line(), malformed.column()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<network><sqnNode name='M' service='exp(rate=1)'/></network>",
                "<q:network xmlns:q='urn:queuewright:model:1'><q:sqnNode name='M' service='exp(rate=1)'/></q:network>",
                "<?style <a>?><network><!--> <x/> --><sqnNode name='&#x4D;' service='exp(rate=1)' description='/>'/></network >"
            })
    void readsOtherSpellingsOfTheSameXml(String text) throws IOException {
        assertEquals(
                "M",
                ModelFile.parse(text, Models.FILE).bind(Map.of()).nodes().get(0).name());
        assertEquals(text, new String(Models.saved(Models.open(text)), StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                                    | the file is empty
            name,time                                             | not a model file
            <sim/>                                                | expected <network>, but found <sim>
            <network xmlns='urn:queuewright:model:2'/>            | format version 2
            <network xmlns='urn:other'/>                          | unknown namespace
            <network name='R&D'/>                                 | Write & as &amp;
            <network name='a' name='b'/>                          | not well-formed XML
            <?xml version='1.0' encoding='klingon'?><network/>    | unknown encoding 'klingon'
            <!DOCTYPE network SYSTEM 'local.dtd'><network/>       | cannot have a DOCTYPE
            <!DOCTYPE n [<!ENTITY e SYSTEM 'local.txt'>]><network>&e;</network> | cannot have a DOCTYPE
            <network><!DOCTYPE network></network>                 | cannot have a DOCTYPE
            """)
    void refuses(String text, String cause) throws IOException {
        List<Problem> problems = ModelFile.check(Files.writeString(folder.resolve("m.qnet"), text));
        assertEquals(1, problems.size());
        assertTrue(problems.get(0).message().contains(cause), problems::toString);
    }

    @Test
    void aMissingFileAndAFolderAreProblems() {
        Path missing = folder.resolve("missing.qnet");
        assertEquals(missing + ": no such file", ModelFile.check(missing).get(0).toString());
        assertTrue(ModelFile.check(folder).get(0).message().contains("folder"));
    }
}
