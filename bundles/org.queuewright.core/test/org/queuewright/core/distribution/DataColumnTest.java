package org.queuewright.core.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables a slash ends a line and an arrow is a tab. */
class DataColumnTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5/2/ |
            time/1.5//2 |
            \uFEFF1.5/2 |
            \uFEFFtime,id/1.5,a/,/2,b | time
            id;time, in s/a;1.5/b; 2e0 | time, in s
            id>time/a>"1.5"/b>2/c>/ | time
            "a;b",time/x,1.5/y,2 | time
            Mon,1.5/Tue,2 | 2
            day,time/Mon,1.5/Tue,2 | 2
            """)
    void readsWhatSpreadsheetsWrite(String content, String column) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n")) {
            assertEquals(new Observations(1.5, 2), read(content.replace("/", lineEnd), column));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time/1//x2 | | data.csv, line 4: 'x2' is not a number
            1/-2 | | line 2: '-2' is negative
            1/2d | | line 2: '2d' is not a number
            NaN/2 | | line 1: 'NaN' is not a number
            1.2.3/2 | | line 1: '1.2.3' is not a number
            1,5/2,5 | | has 2 columns
            time/1,5 | | line 2: '1,5' is not a number; write decimals with a point
            a;b/1,5;2 | a | line 2: '1,5' is not a number
            a,b/1,2/1,5,2 | b | line 3: the first row has 2 cells, but this one has 3
            a,b/1,/2,3 | b | line 2: the cell in column 2 is empty
            a,b/1,2 | c | has no column 'c'; its first row holds 'a', 'b'
            a,a/1,2 | a | several columns 'a'
            a,b/1,2 | 3 | positions run from 1 to 2
            id,2024/1,2 | 2 | unclear whether '2024' is a heading
            a>b;c/1>2;3 | a | both tabs and semicolons
            time/"1 | | not valid CSV
            time/ | | holds no values
            / | | holds no values
            """)
    void refusesWhatIsWrongOrUnclear(String content, String column, String message) {
        String actual = assertThrows(IllegalArgumentException.class, () -> read(content.replace("/", "\r\n"), column))
                .getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void readsUtf16AndNamesAMissingFile() throws IOException {
        Map<String, ArgumentValue> file = Map.of("file", new ArgumentValue.Text("wide.txt"));
        DistributionType trace = DistributionCatalog.named("trace").orElseThrow();
        assertTrue(assertThrows(IllegalArgumentException.class, () -> trace.create(file, folder))
                .getMessage()
                .startsWith("wide.txt does not exist"));
        Files.writeString(folder.resolve("wide.txt"), "\uFEFFtime\r\n3\r\n1\r\n", StandardCharsets.UTF_16LE);
        assertEquals(new Trace(new Observations(3, 1)), trace.create(file, folder));
    }

    private Observations read(String content, String column) throws IOException {
        Files.writeString(folder.resolve("data.csv"), content.replace('>', '\t'));
        return DataColumn.read(folder, "data.csv", Optional.ofNullable(column));
    }
}
