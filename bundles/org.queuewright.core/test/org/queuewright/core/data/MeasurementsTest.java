package org.queuewright.core.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables ¶ ends a line, → is a tab, and &amp; joins options. The model's unit is the minute. */
class MeasurementsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            1.5¶2¶ §
            time¶1.5¶¶  ¶2 §
            time¶1,5¶2,0 §
            time¶1,5¶2 § column=time
            1,5¶2 §
            "1,5"¶"2,0" § decimal=,
            1,5¶2,0 § decimal=,
            1.500¶2.000 §
            time,id¶1.5,a¶,¶2,b¶,¶, § column=time
            id;time, in min¶a;1,5¶b; 2e0 § column=time, in min
            id→time¶a→"1.5"¶b→2¶c→¶ § column=time
            id|time¶a|1.5¶b|2 § column=2
            id   time¶ 1    1.5¶10    2 § column=time
            1 1.5¶2  2 § column=2
            "a;b",time¶x;1,1.5¶y;2,2 § column=time
            id,time¶1,"1,5"¶2,2 § column=time
            Mon,1.5¶Tue,2 § column=2
            day,time,¶Mon,1.5,¶Tue,2, § column=2
            day,time¶Mon,1.5,¶Tue,2, § column=time
            Day, TIME (min) ¶Mon,1.5¶Tue,2 § column=time
            time,Time¶1,1.5¶1,2 § column=Time
            Calls in March¶¶time¶1.5¶2 §
            # 2024, by hand¶# time¶1.5¶2 §
            Time,,¶,,¶id,time,note¶1,1.5,¶2,2,"two¶lines" § column=time
            sep=;¶Calls, March 2024¶id;time¶1;1,5¶2;2 § column=2
            Exported,2024-03-01¶Rows,2¶id,time,agent¶1,1.5,Ann¶2,2,Bo § column=2
            id,time¶,min¶1,1.5¶2,2 § column=2
            id,time,wait¶-,,s¶1,1.5,3¶2,2,4 § column=time
            id,time¶,(s)¶1,90¶2,120 § column=time&unit=s
            id,time¶1,1.5¶2,2¶Total,3.5¶Average:,1.75 § column=time
            rating,time¶Average,1.5¶Good,2 § column=time
            time¶１．５¶٢ §
            talk_s¶90¶120 § unit=Seconds
            Line D¶1.5¶2 §
            0:01:30¶00:02:00 §
            1:30¶2:00 § unit=min
            01:30.0¶02:00 §
            t¶1m 30s¶2 min §
            t¶1,5 min¶120000ms §
            PT1M30S¶PT120S §
            0 days 00:01:30¶0.00:02:00.000 §
            08:00:00¶08:01:30¶08:03:30 § as=timestamps
            11:58:30 AM¶12:00 PM¶12:02:00 p.m. §
            2024-02-29 23:58:30¶2024-03-01¶2024-03-01T00:02 §
            2024-03-01T00:02¶2024-03-01 00:00¶2024/02/29 23:58:30 §
            2024-03-31T01:58:30+01:00¶2024-03-31T03:00:00+0200¶2024-03-31 01:02:00.000Z §
            t¶2024-03-01 08:00:00,250¶2024-03-01 08:01:30,250¶2024-03-01 08:03:30,250 §
            31/01/2024 23:58:30¶01/02/2024 00:00:00¶01/02/2024 00:02:00 §
            1/31/2024 11:58:30 PM¶2/1/2024 12:00:00 AM¶2/1/2024 12:02:00 AM §
            01/02/2024 08:00:00¶01/02/2024 08:01:30¶01/02/2024 08:03:30 §
            01/02/24 23:58:30¶02/02/24 00:00¶02/02/24 00:02 § dates=dmy
            01.02.2024 23:58:30¶02.02.2024 00:00¶02.02.2024 00:02 §
            31 Dec 2023 23:58:30¶01-JAN-24 00:00¶Mon, 1 January 2024 00:02 §
            at;n¶Jan 31, 2024 11:58:30 PM;1¶Feb 1, 2024, 12:00 AM;2¶February 1st, 2024 at 12:02 AM;3 § column=at
            10/Oct/2000:13:55:00 -0700¶10/Oct/2000:13:56:30 -0700¶10/Oct/2000:13:58:30 -0700 §
            1700000000.1¶1700000090.1¶1700000210.1 § as=timestamps&unit=s
            0¶1.5¶3.5 § as=timestamps
            """)
    void readsWhatPeopleAndProgramsWrite(String content, String options) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertArrayEquals(new double[] {1.5, 2}, read(content.replace("¶", lineEnd), options));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            t¶"1,234.5"¶2 § § 1234.5 2
            t¶1,234¶1,234,567 § § 1234 1234567
            a;t¶x;1.234,5¶y;1.000 § column=t § 1234.5 1000
            t¶1\u202f234,5¶2 § § 1234.5 2
            t¶1 234¶950 § § 1234 950
            t¶1’234.5¶2 § § 1234.5 2
            t¶1,234¶0,500 § § 1.234 0.5
            t¶1,234¶950 § decimal=. § 1234 950
            t¶1.234¶950 § decimal=, § 1234 950
            a,t¶x,1.234¶y,950 § column=t § 1.234 950
            1:30¶0:05 § unit=h § 90 5
            t¶1 day, 2:00:00¶0¶100:00:00 § § 1560 0 6000
            0:01:00¶0:02:00¶0:03:00 § as=durations § 1 2 3
            45352.25¶45352.5¶45353 § as=timestamps&unit=d § 360 720
            01/02/2024¶02/02/2024 § dates=mdy § 44640
            r,t¶Average,1¶Good,2¶Average,4 § column=t § 1 2 4
            """)
    void readsMarksAndUnits(String content, String options, String expected) throws IOException {
        assertArrayEquals(
                Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
                read(content.replace("¶", "\n"), options));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            time¶1¶¶x2 § § data.csv, line 4: 'x2' is not a number
            1¶-2 § § line 2: '-2' is negative
            1¶1e999 § § line 2: '1e999' is too large
            1¶2d § § line 2: '2d' is not a number
            NaN¶2 § § line 1: 'NaN' is not a number
            time¶#DIV/0!¶2 § § line 2: '#DIV/0!' is not a number
            time¶NaN¶n/a¶2 § § is not a number
            time¶about 5¶2 § § line 2: 'about 5' is not a number
            who,time¶Ann,n/a¶Bo,2 § column=time § line 2: 'n/a' is not a number
            1.2.3¶2 § § line 1: '1.2.3' is not a number
            1,5¶2,5 § § '1,5' may be one value or two columns
            1,5¶2,5 § column=1 § add decimal=',' for a decimal comma
            a,b¶1,5¶2,5 § § has 2 columns ('a', 'b')
            1 200¶2 350 § § has 2 columns
            t¶1,234¶950 § § line 2: the comma in '1,234' may mark decimals or thousands; add decimal='.' or decimal=','
            t¶950¶1.200 § § line 3: the point in '1.200' may mark decimals or thousands
            a;t¶x;1.200¶y;1.350 § column=t § the point in '1.200' may mark
            a;t¶x;1,5¶y;2.5 § column=t § line 3: '2.5' is not a number with a decimal comma
            a,b¶1,2¶1,5,2 § column=b § line 3: the headings have 2 cells, but this row has 3
            a,b¶1,5,2¶1,5,2 § column=b § a value with a comma in it needs quotes
            a,b,c¶1,2,¶1,5,2, § column=b § line 3: the first row has 3 cells, but this row has 4
            a,b¶1,¶2,3 § column=b § line 2: the cell in column 2 is empty
            Title¶a,b¶1,2 § column=c § has no column 'c'; it has 'a', 'b'
            a,t (s)¶1,2 § column=t (min) § has no column 't (min)'
            a,a¶1,2 § column=a § several columns 'a'
            a,b¶1,2 § column=3 § positions run from 1 to 2
            id,2024¶1,2 § column=2 § unclear whether '2024' is a heading
            a→b;c¶1→2;3 § column=1 § both tabs and semicolons
            a,t¶x,1¶Subtotal,1¶y,2 § column=t § line 3: 'Subtotal' sums up other rows
            1¶2¶1¶2¶1¶2¶1¶2¶1¶2¶15 § § line 11: '15' is the sum of the values above it
            talk (s)¶90 § § numbers are in s, but the time unit is min
            a,t¶,[ms]¶1,2 § column=t § add unit='ms' or unit='min'
            12:30¶3:15 § § hours and minutes, or minutes and seconds; add unit='h' or unit='min'
            0:01:30¶5 § § line 2: '5' is not a duration
            0:01:30¶0:61:00 § § line 2: '0:61:00' is not a duration
            8:00:00¶8:01:00¶8:05:00 § § may be times of day; add as='timestamps' or as='durations'
            8:00:00¶9:00:00¶16:00:00¶8:10:00¶9:00:00¶9:30:00 § § may be times of day
            45352.25¶45352.5¶45353 § § may be readings of a clock
            45352.25¶45352.5¶45353 § as=timestamps § the unit of this clock is unclear
            01/02/2024 8:00¶02/02/2024 8:00 § § in '01/02/2024 8:00' is unclear; add dates='dmy' or dates='mdy'
            13/01/24¶14/01/24 § § add dates='dmy' or dates='ymd'
            13/01/2024¶01/14/2024 § § line 2: '01/14/2024' is not a valid time in the order dmy
            2023-02-28¶2023-02-29 § § line 2: '2023-02-29' is not a valid time
            2024-01-01¶2024-01-03¶2024-01-02¶2024-01-04 § § line 3: '2024-01-02' is out of order after '2024-01-03'
            2024-01-01 8:00Z¶2024-01-01 9:00 § § has a time zone
            2024-01-01 8:00¶9:00 § § has a date
            2024-01-01 8:00 § § only one timestamp
            2024-01-01¶2024-01-02 § as=durations § cannot be read as a duration
            1 § dates=iso § dates must be one of 'dmy', 'mdy', 'ymd', but is 'iso'
            1 § unit=furlong § unit must be one of
            time¶"1 § § not valid CSV
            time¶ § § holds no values
            ¶ § § holds no values
            """)
    void refusesWhatIsWrongOrUnclear(String content, String options, String message) {
        assertRefused(message, () -> read(content.replace("¶", "\r\n"), options));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "windows-1252,false"
    })
    void readsAnyUsualEncoding(String charset, boolean mark) throws IOException {
        Files.write(
                folder.resolve("data.csv"), ((mark ? "\uFEFF" : "") + "Durée\t€\n1\u00a0234,5\t1\n").getBytes(charset));
        assertArrayEquals(new double[] {1234.5}, values("min", "column=dure\u0301e"));
    }

    @Test
    void clockTimesNeedAUnitOfTime() throws IOException {
        read("0:01:30", null);
        assertArrayEquals(new double[] {0.025}, values("Hours", null));
        assertRefused("the network's timeUnit must be one of ms, s, min, h, d", () -> values("", null));
        assertRefused("but is 'slots'", () -> values("slots", null));
    }

    @Test
    void namesFilesThatAreMissingBinaryOrTooLarge() throws IOException {
        assertRefused("data.csv does not exist", () -> values("", null));
        assertRefused("save the sheet as CSV", () -> read("PK\3\4", null));
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("data.csv").toFile(), "rw")) {
            file.setLength(DataText.MOST_BYTES + 1);
        }
        assertRefused("larger than 64 MiB", () -> values("", null));
    }

    @Test
    void aDamagedFileGivesTimesOrOneLineThatNamesIt() throws IOException {
        List<String> originals = List.of(
                "Calls;\nid;t\n1;1.234,5\n2;2\nTotal;3\n",
                "id,t\n1,\"31 Jan 2024 8:00 PM\"\n2,01-Feb-24 09:00:01.5\n",
                "t\n01/02/2024T08:00+01:00\n13/02/2024 09:00Z\n",
                "id\tt\n\t(s)\n1\t1 day, 2:03:04.5\n2\tPT1M3S\n3\t1h 2,5min\n");
        String pieces = "\n\"\t ,.;:/-+0919eTdm|(é\0";
        Random random = new Random(1);
        for (int trial = 0; trial < Integer.getInteger("mutations", 2000); trial++) {
            StringBuilder text = new StringBuilder(originals.get(random.nextInt(originals.size())));
            for (int cuts = 1 + random.nextInt(3); cuts > 0; cuts--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at, at + random.nextInt(3), String.valueOf(pieces.charAt(random.nextInt(pieces.length()))));
            }
            try {
                double[] values = read(
                        text.toString(),
                        List.of("column=t", "column=2", "column=1").get(trial % 3));
                assertTrue(
                        DoubleStream.of(values).allMatch(value -> value >= 0 && Double.isFinite(value)),
                        text::toString);
            } catch (IllegalArgumentException e) {
                assertTrue(e.getMessage().matches("data\\.csv.*"), text + ": " + e);
            }
        }
    }

    private static void assertRefused(String message, Executable reading) {
        String actual = assertThrows(IllegalArgumentException.class, reading).getMessage();
        assertTrue(actual.contains(message), actual);
    }

    private double[] read(String content, String options) throws IOException {
        Files.writeString(folder.resolve("data.csv"), content.replace('→', '\t'));
        return values("min", options);
    }

    private double[] values(String timeUnit, String options) {
        Map<DataOption, String> given = new EnumMap<>(DataOption.class);
        for (String option : options == null ? new String[0] : options.split("&")) {
            String[] parts = option.split("=");
            given.put(DataOption.valueOf(parts[0].toUpperCase(Locale.ROOT)), parts[1]);
        }
        DataContext context = new DataContext(folder, timeUnit);
        return Measurements.read(new DataSource(context, "data.csv", given, DataSource.Syntax.MODEL))
                .values();
    }
}
