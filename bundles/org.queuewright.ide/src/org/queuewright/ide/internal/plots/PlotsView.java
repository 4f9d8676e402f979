package org.queuewright.ide.internal.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.queuewright.core.plot.PlotData;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.ide.internal.launch.BackgroundJob;
import org.queuewright.ide.internal.runs.Focus;
import org.queuewright.ide.internal.runs.Labels;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.ide.internal.runs.Runs;
import org.queuewright.ide.internal.widgets.Choice;
import org.queuewright.ide.internal.widgets.Saving;
import org.queuewright.ide.internal.widgets.Widgets;
import org.queuewright.report.internal.Wording;
import org.queuewright.report.plot.Plots;
import org.queuewright.study.Monitor;
import org.queuewright.study.Study;

/** The plots of the current run: those of its report, or any measure against a swept parameter. */
public final class PlotsView extends ViewPart {
    public static final String ID = "org.queuewright.ide.plots";

    private final Runs runs = Runs.shared();
    private final Runnable runListener = this::refresh;
    private final IPartListener2 partListener = new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == PlotsView.this) {
                Widgets.later(Display.getCurrent(), PlotsView.this::refresh);
            }
        }
    };
    private Choice<Topic> topicChoice;
    private Choice<String> parameterChoice;
    private Choice<OptionalInt> pointChoice;
    private CLabel note;
    private Gallery gallery;
    private Topic topic = Topic.MAIN;
    private String parameter = "";
    private OptionalInt point = OptionalInt.empty();
    private Optional<Order> ordered = Optional.empty();
    private Optional<Job> gathering = Optional.empty();

    /** What the plots depend on. While a run goes on, they are made anew only when another point has estimates, or another twentieth is done. */
    private record Order(
            int run,
            Run.State state,
            int part,
            long points,
            int twentieths,
            Topic topic,
            String parameter,
            OptionalInt point) {}

    @Override
    public void createPartControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        Composite choices = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(choices);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(choices);
        topicChoice = new Choice<>(choices, "Plot", 220, chosen -> {
            topic = chosen;
            refresh();
        });
        parameterChoice = new Choice<>(choices, "Against", 110, chosen -> {
            parameter = chosen;
            refresh();
        });
        pointChoice = new Choice<>(choices, "Closer look", 200, chosen -> {
            point = chosen;
            refresh();
        });
        note = new CLabel(area, SWT.NONE);
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(note);
        gallery = new Gallery(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(gallery.control());

        List<IAction> saves = Arrays.stream(PlotFile.values()).map(this::save).toList();
        getViewSite().getActionBars().getToolBarManager().add(Widgets.menu("Save Plot", Widgets.icon("export"), saves));
        MenuManager menu = new MenuManager();
        saves.forEach(menu::add);
        gallery.control().setMenu(menu.createContextMenu(gallery.control()));
        runs.addListener(runListener);
        getSite().getPage().addPartListener(partListener);
        Widgets.later(parent.getDisplay(), this::refresh);
    }

    public Gallery gallery() {
        return gallery;
    }

    /** Whether more plots are on their way. */
    public boolean busy() {
        return gathering.isPresent();
    }

    @Override
    public void setFocus() {
        gallery.control().setFocus();
    }

    @Override
    public void dispose() {
        gathering.ifPresent(Job::cancel);
        runs.removeListener(runListener);
        getSite().getPage().removePartListener(partListener);
    }

    private IAction save(PlotFile kind) {
        return Widgets.action(
                "Save Plot as &" + kind + "…",
                () -> runs.current()
                        .ifPresent(run -> gallery.current()
                                .ifPresent(plot -> Saving.save(
                                        getSite().getShell(),
                                        "Save Plot",
                                        run,
                                        plot.title(),
                                        Wording.lowerCase(kind),
                                        file -> kind.write(plot, file)))));
    }

    private void refresh() {
        if (note.isDisposed() || !getSite().getPage().isPartVisible(this)) {
            return;
        }
        Optional<Focus> focus = runs.current().flatMap(runs::focus);
        if (!ordered.map(Order::run).equals(runs.current().map(Run::number))) {
            point = OptionalInt.empty();
            gallery.show(List.of());
        }
        offer(focus.map(each -> each.part().result()));
        Optional<Order> order = focus.map(each -> new Order(
                each.run().number(),
                each.run().state(),
                IntStream.range(0, each.run().parts().size())
                        .filter(index -> each.run().parts().get(index) == each.part())
                        .findFirst()
                        .orElseThrow(),
                each.part().result().points().stream()
                        .filter(result -> !result.measures().isEmpty())
                        .count(),
                (int) (20 * each.run().progress()),
                topic,
                parameter,
                point));
        if (!order.equals(ordered)) {
            ordered = order;
            gathering.ifPresent(Job::cancel);
            gathering = focus.map(each -> new Gathering(each, order.orElseThrow()));
            gathering.ifPresent(Job::schedule);
        }
        explain(focus);
    }

    private void offer(Optional<StudyResult> result) {
        List<String> swept = result.map(StudyResult::swept).orElse(List.of());
        List<Topic> topics = result.map(Topic::of).orElse(List.of(Topic.MAIN));
        if (result.isPresent()) {
            topic = topics.contains(topic) ? topic : Topic.MAIN;
            parameter = swept.contains(parameter) || swept.isEmpty() ? parameter : swept.get(0);
        }
        topicChoice.offer(topics, Topic::label, topic);
        topicChoice.setVisible(topics.size() > 1);
        parameterChoice.offer(swept, name -> "against " + name, parameter);
        parameterChoice.setVisible(topic.key().isPresent() && !swept.isEmpty());

        boolean ended =
                runs.current().filter(run -> run.state() != Run.State.RUNNING).isPresent();
        List<PointResult> points =
                result.filter(each -> ended).map(StudyResult::points).orElse(List.of());
        List<OptionalInt> places = new ArrayList<>(List.of(OptionalInt.empty()));
        IntStream.range(0, points.size())
                .filter(index -> points.get(index).effort().isPresent())
                .forEach(index -> places.add(OptionalInt.of(index)));
        point = places.contains(point) ? point : OptionalInt.empty();
        pointChoice.offer(
                places,
                place -> place.isEmpty()
                        ? "Closer look at typical points"
                        : "Closer look at " + Wording.parameters(points.get(place.getAsInt()), swept),
                point);
        pointChoice.setVisible(topic.equals(Topic.MAIN) && places.size() > 2);
    }

    private void explain(Optional<Focus> focus) {
        String text = runs.current().map(Labels::of).orElse("Run a model to see its plots.");
        if (focus.filter(each -> each.run().parts().size() > 1).isPresent()) {
            Run.Part part = focus.get().part();
            text += ": " + part.file().getFileName()
                    + part.result().experiment().map(name -> ", " + name).orElse("");
        }
        boolean ended =
                runs.current().filter(run -> run.state() != Run.State.RUNNING).isPresent();
        if (focus.isPresent() && !ended) {
            text += " – paths follow at the end";
        } else if (ended && busy()) {
            text += " – following paths…";
        } else if (ended && gallery.plots().isEmpty()) {
            text += " has nothing to plot.";
        }
        note.setText(LegacyActionTools.escapeMnemonics(text));
        boolean doubtful = runs.current()
                .filter(run -> ended && !Labels.marks(run).isEmpty())
                .isPresent();
        note.setImage(
                doubtful
                        ? PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK)
                        : null);
    }

    /** Makes the plots that need only the results, and then those that need replications to be run again. */
    private final class Gathering extends BackgroundJob {
        private final Display display = Display.getCurrent();
        private final Focus focus;
        private final Order order;

        Gathering(Focus focus, Order order) {
            super("Plotting");
            this.focus = focus;
            this.order = order;
            setSystem(true);
        }

        @Override
        protected IStatus run(IProgressMonitor progress) {
            Study study = focus.part().study();
            StudyResult result = focus.part().result();
            Monitor monitor = cancelling(progress);
            boolean closer = order.state() != Run.State.RUNNING && order.topic().equals(Topic.MAIN);
            deliver(study.plotData(result, List.of(), monitor), !closer);
            if (closer) {
                deliver(
                        order.point().isPresent()
                                ? study.plotData(result, List.of(order.point().getAsInt()), monitor)
                                : study.plotData(result, monitor),
                        true);
            }
            return Status.OK_STATUS;
        }

        private void deliver(PlotData data, boolean last) {
            List<Plots.Group> groups = order.topic().groups(data, order.parameter());
            Widgets.later(display, () -> {
                if (gathering.equals(Optional.of(this)) && !note.isDisposed()) {
                    gathering = last ? Optional.empty() : gathering;
                    gallery.show(groups);
                    if (last && order.point().isPresent() && order.topic().equals(Topic.MAIN)) {
                        gallery.scrollToLastGroup();
                    }
                    explain(Optional.of(focus));
                }
            });
        }
    }
}
