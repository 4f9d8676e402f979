package org.queuewright.benchmark;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The practical limit: event loops that each know one model, keep two statistics a station and check nothing. */
abstract class SingleModelLoops implements Contestant {

    private static final double NEVER = Double.POSITIVE_INFINITY;

    final UniformRandomProvider random = new XoRoShiRo128PlusPlus(0x9E3779B97F4A7C15L, 1);
    final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
    double now;
    long completions;

    private final double lapTime;
    private final Desk[] desks;

    SingleModelLoops(Workload workload, int stations) {
        lapTime = lapTime(workload);
        desks = Stream.generate(Desk::new).limit(stations).toArray(Desk[]::new);
    }

    /** The model time in which about ten million services end. */
    static double lapTime(Workload workload) {
        return 1e7 / Map.of("W1", 0.9, "W2", 30.0, "W3", 8.0, "W4", 800.0).get(workload.name());
    }

    static Contestant of(Workload workload) {
        return switch (workload.name()) {
            case "W1" -> new OneServer(workload);
            case "W2" -> new TwentyServers(workload);
            case "W3" -> new Tandem(workload);
            default -> new Mesh(workload);
        };
    }

    /** Handles the next event. */
    abstract void step(Desk[] stations);

    @Override
    public Lap lap(int number) {
        double start = now;
        completions = 0;
        Arrays.stream(desks).forEach(desk -> desk.takeArea(now));
        while (now < start + lapTime) {
            step(desks);
        }
        return new Lap(
                completions,
                Arrays.stream(desks).mapToDouble(desk -> desk.takeArea(now)).sum() / (now - start));
    }

    static final class Desk {
        final ArrivalTimes line = new ArrivalTimes();
        int jobs;
        double waits;
        private double area;
        private double changed;

        /** Gives whether a service starts. */
        boolean arrive(double time, int servers) {
            count(time, 1);
            if (jobs > servers) {
                line.add(time);
            }
            return jobs <= servers;
        }

        /** Gives whether a service starts. */
        boolean depart(double time, int servers) {
            count(time, -1);
            if (jobs >= servers) {
                waits += time - line.remove();
            }
            return jobs >= servers;
        }

        double takeArea(double time) {
            count(time, 0);
            double taken = area;
            area = 0;
            return taken;
        }

        private void count(double time, int more) {
            area += jobs * (time - changed);
            changed = time;
            jobs += more;
        }
    }

    private static final class OneServer extends SingleModelLoops {
        private double arrival;
        private double departure = NEVER;

        OneServer(Workload workload) {
            super(workload, 1);
        }

        @Override
        void step(Desk[] stations) {
            if (arrival < departure) {
                now = arrival;
                arrival += exponential.sample() * (1 / 0.9);
                departure = stations[0].arrive(now, 1) ? now + exponential.sample() : departure;
            } else {
                now = departure;
                completions++;
                departure = stations[0].depart(now, 1) ? now + exponential.sample() : NEVER;
            }
        }
    }

    private static final class TwentyServers extends SingleModelLoops {
        private final EventHeap ends = new EventHeap(20);
        private double arrival;

        TwentyServers(Workload workload) {
            super(workload, 1);
        }

        @Override
        void step(Desk[] stations) {
            boolean starts;
            if (arrival < ends.firstTime()) {
                now = arrival;
                arrival += exponential.sample() * (1 / 30.0);
                starts = stations[0].jobs < 23 && stations[0].arrive(now, 20);
            } else {
                now = ends.firstTime();
                ends.removeFirst();
                completions++;
                starts = stations[0].depart(now, 20);
            }
            if (starts) {
                ends.add(now + exponential.sample() * 0.5, 0);
            }
        }
    }

    /** Single servers of rate 1, with a heap of events in which the sources have negative numbers. */
    private abstract static class SingleServers extends SingleModelLoops {
        private final EventHeap events;
        private final double meanGap;

        SingleServers(Workload workload, int stations, int sources, double rate) {
            super(workload, stations);
            meanGap = 1 / rate;
            events = new EventHeap(stations + sources);
            IntStream.range(0, sources).forEach(source -> events.add(exponential.sample() * meanGap, ~source));
        }

        /** The next station, or -1. */
        abstract int route(int station);

        @Override
        final void step(Desk[] stations) {
            now = events.firstTime();
            int event = events.first();
            int next = ~event;
            if (event < 0) {
                events.replaceFirst(now + exponential.sample() * meanGap, event);
            } else {
                completions++;
                if (stations[event].depart(now, 1)) {
                    events.replaceFirst(now + exponential.sample(), event);
                } else {
                    events.removeFirst();
                }
                next = route(event);
            }
            if (next >= 0 && stations[next].arrive(now, 1)) {
                events.add(now + exponential.sample(), next);
            }
        }
    }

    private static final class Tandem extends SingleServers {
        Tandem(Workload workload) {
            super(workload, 10, 1, 0.8);
        }

        @Override
        int route(int station) {
            return station < 9 ? station + 1 : -1;
        }
    }

    private static final class Mesh extends SingleServers {
        Mesh(Workload workload) {
            super(workload, 1000, 1000, 0.2);
        }

        @Override
        int route(int station) {
            int way = random.nextInt() >>> 30;
            return way == 3 ? -1 : (station + Workload.STRIDES[way]) % 1000;
        }
    }
}
