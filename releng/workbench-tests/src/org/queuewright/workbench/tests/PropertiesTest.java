package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.queuewright.model.Elements;
import org.queuewright.model.qnet.Station;

/** What the forms show, and what they write into the file. */
@ExtendWith(CleanWorkbench.class)
class PropertiesTest {
    private static final String MODEL = """
            <network xmlns="urn:queuewright:model:1">
              <source name="In" interarrival="exp(rate=1)" x="40" y="60"/>
              <station name="Desk" x="220" y="60">
                <server service="exp(mean=0.5)"/>
              </station>
              <sink name="Out" x="460" y="60"/>
              <link from="In" to="Desk"/>
              <link from="Desk" to="Out"/>
            </network>
            """;

    @TempDir
    Path folder;

    private Path file;
    private IEditorPart editor;
    private Canvas canvas;
    private Forms forms;

    @BeforeEach
    void selectTheStation() throws IOException, PartInitException {
        file = Files.writeString(folder.resolve("desk.qnet"), MODEL);
        forms = new Forms();
        editor = Ui.open(file);
        canvas = new Canvas(editor);
        selectDesk();
    }

    @Test
    void listsTablesAndMenusWriteTheFormat() throws IOException {
        canvas.selectNothing();
        forms.tab("classes").addRow("class", "name", "Urgent", "priority", "0");
        forms.tab("experiments").addRow("experiment", "name", "tails");
        forms.type("experiment.measures", "waitAtMost(2)");
        Stream.of(forms.control("experiment.measures.add").getMenu().getItems())
                .filter(item -> "Percentile of the waiting time".equals(item.getText()))
                .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
        selectDesk();
        forms.tab("queue")
                .choose("queue.discipline", "By priority of class")
                .choose("queue.preemption", "Resume where it stopped");
        forms.tab("services").addRow("service", "time", "const(value=1)");
        forms.tab("routing").editRow("link", "probability", "1");

        assertEquals("""
                <network xmlns="urn:queuewright:model:1">
                  <class name="Urgent" priority="0"/>
                  <source name="In" interarrival="exp(rate=1)" x="40" y="60"/>
                  <station name="Desk" x="220" y="60">
                    <queue discipline="priority" preemption="resume"/>
                    <server service="exp(mean=0.5)">
                      <service class="Urgent" time="const(value=1)"/>
                    </server>
                  </station>
                  <sink name="Out" x="460" y="60"/>
                  <link from="In" to="Desk"/>
                  <link from="Desk" to="Out" probability="1"/>
                  <experiment name="tails" measures="waitAtMost(2), waitingTimePercentile(95)"/>
                </network>
                """, saved());
    }

    @Test
    void aDistributionIsFittedToDataInTheUnitOfTheModel() throws IOException {
        Files.writeString(folder.resolve("calls.csv"), "id;talk\n" + "1;0:01:30\n".repeat(60));
        canvas.selectNothing();
        forms.type("network.timeUnit", "min");
        selectDesk();
        Ui.inDialog("Use", () -> Ui.press(forms.control("server.service.fit")), dialog -> {
            Button use = Ui.button(dialog, "Use").orElseThrow();
            assertFalse(use.isEnabled());
            Ui.controls(dialog, Text.class).findFirst().orElseThrow().setText("calls.csv");
            Combo column = Ui.controls(dialog, Combo.class).findFirst().orElseThrow();
            Ui.await("the headings", () -> column.indexOf("talk") > 0);
            column.select(column.indexOf("talk"));
            Ui.press(column);
            Ui.await("the ranking", use::isEnabled);
            Ui.press(use);
        });
        assertTrue(saved().contains("service=\"const(value=1.5)\""));
        forms.startTyping("server.service", "empirical(file='calls.csv', column='talk')");
        forms.shows("server.service.summary", "mean 1.5");
    }

    @Test
    void aDistributionIsCheckedAndSummedUpAsItIsTyped() throws IOException {
        forms.startTyping("server.service", "erlang(k=4, mean=3)");
        forms.shows("server.service.summary", "mean 3, cv 0.5");
        forms.choose("server.service.kind", "exp");
        assertEquals(MODEL.replace("mean=0.5", "mean=3"), saved());
        forms.startTyping("server.service", "exp(maen=3)");
        forms.shows("server.service.problem", "maen");
    }

    @Test
    void linksFollowANewNameAndATakenOneIsRefused() throws IOException {
        forms.type("station.name", "Out");
        forms.shows("station.name.problem", "Out");
        assertEquals(MODEL, saved());
        forms.type("station.name", "Till");
        assertEquals(MODEL.replace("Desk", "Till"), saved());
    }

    @Test
    void theFirstTabShowsTheServersOnlyWhileTheyAreAlike() {
        assertTrue(forms.find("server.count").isPresent());
        Ui.press(forms.tab("servers").control("server.add"));
        assertFalse(forms.tab("general").find("server.count").isPresent());
    }

    @Test
    void textThatIsStillBeingTypedCountsAsAnEdit() throws IOException {
        forms.startTyping("server.service", "exp(mean=0.25)");
        assertTrue(editor.isDirty());
        Files.writeString(file, MODEL.replace("Out", "Gone"));
        Ui.answer("Keep My Edits", Ui::settle);
        Ui.answer("Overwrite", () -> editor.doSave(null));
        assertEquals(MODEL.replace("0.5", "0.25"), Files.readString(file));
    }

    private void selectDesk() {
        canvas.select(Elements.children(canvas.network(), Station.class).get(0));
        forms.tab("general");
    }

    private String saved() throws IOException {
        editor.doSave(null);
        return Files.readString(file);
    }
}
