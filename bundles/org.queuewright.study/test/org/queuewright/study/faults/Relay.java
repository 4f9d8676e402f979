package org.queuewright.study.faults;

import org.queuewright.simulation.internal.Observation;
import org.queuewright.simulation.internal.Replication;

/** Passes every call on to a sound replication. A fault overrides one. */
class Relay implements Replication {
    private final Replication sound;

    Relay(Replication sound) {
        this.sound = sound;
    }

    @Override
    public boolean advance(double until, long events) {
        return sound.advance(until, events);
    }

    @Override
    public double now() {
        return sound.now();
    }

    @Override
    public long events() {
        return sound.events();
    }

    @Override
    public long completions() {
        return sound.completions();
    }

    @Override
    public double[] presentAreas() {
        return sound.presentAreas();
    }

    @Override
    public void startMeasuring() {
        sound.startMeasuring();
    }

    @Override
    public Observation observe() {
        return sound.observe();
    }

    @Override
    public void finish() {
        sound.finish();
    }
}
